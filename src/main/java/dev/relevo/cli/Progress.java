package dev.relevo.cli;

/** A bar with the time left, on a terminal. Any thread may advance it. */
final class Progress {
  private static final int BAR_WIDTH = 24;
  private static final long NANOS_BETWEEN_DRAWS = 100_000_000;

  private final Terminal terminal;
  private final long total;
  private final boolean quiet;
  private final long start = System.nanoTime();
  private long lastDraw = start;
  private long done;

  Progress(Terminal terminal, long total, boolean quiet) {
    this.terminal = terminal;
    this.total = total;
    this.quiet = quiet;
  }

  synchronized void advance() {
    done++;
    long now = System.nanoTime();
    if (!quiet && now - lastDraw > NANOS_BETWEEN_DRAWS && done <= total) {
      lastDraw = now;
      int filled = (int) (BAR_WIDTH * done / total);
      long seconds =
          (long) ((double) (now - start) / 1e9 * (double) (total - done) / (double) done);
      String left = seconds < 100 ? seconds + " s" : (seconds + 30) / 60 + " min";
      terminal.progress(
          "["
              + "#".repeat(filled)
              + "-".repeat(BAR_WIDTH - filled)
              + "] "
              + done
              + " of "
              + total
              + ", "
              + left
              + " left");
    }
  }

  void finish(String report) {
    terminal.clearProgress();
    if (!quiet) {
      terminal.tell(report);
    }
  }
}
