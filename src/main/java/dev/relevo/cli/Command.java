package dev.relevo.cli;

/** One run of one command. Its constructor declares its flags on a {@link Usage}. */
interface Command {
  int DONE = 0;
  int FAILED = 1;
  int BAD_INPUT = 2;
  int NO_RESOURCES = 3;

  /** Does the work, once the flags are parsed, and gives the exit code. */
  int run(Terminal terminal);
}
