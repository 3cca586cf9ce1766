package dev.relevo.cli;

import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;

/** The wall time of each stage of a run, without that of the stages that it starts. */
final class Timings {
  private final Map<String, Long> nanos = new LinkedHashMap<>();
  private final Deque<String> running = new ArrayDeque<>();
  private long lastChange = System.nanoTime();

  synchronized void start(String stage) {
    charge();
    running.push(stage);
  }

  synchronized void finish(String stage) {
    charge();
    running.removeFirstOccurrence(stage);
    // Puts the stages in the order in which they ended, which is that of the pipeline.
    nanos.put(stage, Objects.requireNonNullElse(nanos.remove(stage), 0L));
  }

  private void charge() {
    long now = System.nanoTime();
    if (!running.isEmpty()) {
      nanos.merge(running.element(), now - lastChange, Long::sum);
    }
    lastChange = now;
  }

  /** A line for each stage. All that Java has run besides them counts as start-up. */
  synchronized String table() {
    long total =
        ManagementFactory.getRuntimeMXBean().getUptime()
            - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lastChange);
    long staged = nanos.values().stream().mapToLong(TimeUnit.NANOSECONDS::toMillis).sum();
    var table = new StringJoiner("\n").add(line("start-up", total - staged));
    nanos.forEach((stage, time) -> table.add(line(stage, TimeUnit.NANOSECONDS.toMillis(time))));
    return table.add(line("total", total)).toString();
  }

  private static String line(String stage, long milliseconds) {
    return String.format(Locale.ROOT, "%7d ms  %s", milliseconds, stage);
  }
}
