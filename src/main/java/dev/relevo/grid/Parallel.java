package dev.relevo.grid;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Spreads independent pieces of work over threads. How work is cut never depends on the number of
 * threads, so neither do results. Work that is started from inside a piece runs on that thread.
 */
public final class Parallel {
  /** Small enough to balance two threads on a small map, large enough to hide the hand-over. */
  private static final int CELLS_PER_BAND = 1 << 15;

  /** Bands set up row caches, which a band of very few rows would not repay. */
  private static final int MIN_ROWS_PER_BAND = 32;

  private static final ThreadLocal<Integer> THREADS =
      ThreadLocal.withInitial(() -> Runtime.getRuntime().availableProcessors());

  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          work -> {
            var thread = new Thread(work, "relevo-worker");
            thread.setDaemon(true);
            return thread;
          });

  private Parallel() {}

  /** Work on the rows from {@code from} up to but excluding {@code to}. */
  @FunctionalInterface
  public interface Band {
    void run(int from, int to);
  }

  /** Takes results one at a time, in order, though not always on the same thread. */
  @FunctionalInterface
  public interface Sink<T> {
    void accept(T result) throws IOException;
  }

  /** How many threads work that is started from this thread may use. */
  public static int threads() {
    return THREADS.get();
  }

  /** Runs {@code work} with at most {@code threads} threads, the calling one included. */
  public static <T> T withThreads(int threads, Supplier<T> work) {
    int before = threads();
    THREADS.set(threads);
    try {
      return work.get();
    } finally {
      THREADS.set(before);
    }
  }

  /** Like {@link #withThreads}, for work with no result. */
  public static void limited(int threads, Runnable work) {
    withThreads(
        threads,
        () -> {
          work.run();
          return true;
        });
  }

  public static int rowsPerBand(int width) {
    return Math.max(MIN_ROWS_PER_BAND, CELLS_PER_BAND / width);
  }

  public static void rows(Field field, Band band) {
    rows(field.width(), field.height(), band);
  }

  public static void rows(int width, int height, Band band) {
    int rows = rowsPerBand(width);
    each((height + rows - 1) / rows, i -> band.run(i * rows, Math.min(height, (i + 1) * rows)));
  }

  /** Like {@link #rows}, but hands over ranges of cell indices, a row at a time. */
  public static void cells(Shape shape, Band range) {
    rows(
        shape.width(),
        shape.height(),
        (from, to) -> {
          for (int y = from; y < to; y++) {
            range.run(y * shape.width(), (y + 1) * shape.width());
          }
        });
  }

  /** Runs pieces 0 to {@code count - 1}, starting them in order. The first failure is rethrown. */
  public static void each(int count, IntConsumer piece) {
    int threads = Math.min(threads(), count);
    if (threads <= 1) {
      for (int i = 0; i < count; i++) {
        piece.accept(i);
      }
      return;
    }
    var next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    var finished = new Semaphore(0);
    Runnable worker =
        () -> {
          int before = threads();
          try {
            THREADS.set(1);
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              piece.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(count);
          } finally {
            finished.release();
            THREADS.set(before);
          }
        };
    for (int i = 1; i < threads; i++) {
      POOL.execute(worker);
    }
    worker.run();
    finished.acquireUninterruptibly(threads);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }

  /**
   * Makes results 0 to {@code count - 1} in parallel and hands them to {@code sink} in order. Each
   * thread holds one result at most, so a writer streams in constant memory.
   */
  public static <T> void inOrder(int count, IntFunction<T> make, Sink<T> sink) throws IOException {
    var turns = new Turns();
    try {
      each(
          count,
          i -> {
            boolean delivered = false;
            try {
              T result = make.apply(i);
              if (turns.await(i)) {
                sink.accept(result);
                delivered = true;
              }
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            } finally {
              turns.pass(delivered);
            }
          });
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  /** Lets pieces through in order, and none after one has failed. */
  private static final class Turns {
    private int current;
    private boolean failed;

    synchronized boolean await(int turn) throws InterruptedIOException {
      while (current != turn && !failed) {
        try {
          wait();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new InterruptedIOException("interrupted");
        }
      }
      return !failed;
    }

    synchronized void pass(boolean delivered) {
      failed |= !delivered;
      current++;
      notifyAll();
    }
  }
}
