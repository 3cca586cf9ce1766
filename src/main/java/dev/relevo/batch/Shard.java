package dev.relevo.batch;

/**
 * Part {@code number}, from 1, of a job that is cut into {@code count} runs of consecutive items.
 */
public record Shard(int number, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  public int first(int items) {
    return (int) ((long) items * (number - 1) / count);
  }

  public int size(int items) {
    return (int) ((long) items * number / count) - first(items);
  }
}
