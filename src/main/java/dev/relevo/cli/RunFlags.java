package dev.relevo.cli;

import dev.relevo.cli.Usage.Argument;
import dev.relevo.grid.Parallel;

/** The flags of every command that makes maps. */
class RunFlags {
  private static final int MOST_THREADS = 1024;

  private final Argument threads;
  private final Argument quiet;

  RunFlags(Usage usage) {
    threads =
        usage.option("N", "Threads to use; the map is the same. Default: one a core.", "--threads");
    quiet = usage.toggle("Report only warnings, errors and a random seed.", "-q", "--quiet");
  }

  final int threads() {
    return threads.whole(1, MOST_THREADS).orElse(Parallel.threads());
  }

  final boolean isQuiet() {
    return quiet.isGiven();
  }
}
