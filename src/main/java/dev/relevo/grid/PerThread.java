package dev.relevo.grid;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Scratch state that each thread makes once. Unlike a ThreadLocal's, it dies with its owner. */
public final class PerThread<T> {
  private final Map<Thread, T> values = new ConcurrentHashMap<>();
  private final Supplier<T> make;

  public PerThread(Supplier<T> make) {
    this.make = make;
  }

  public T get() {
    T value = values.get(Thread.currentThread());
    if (value == null) {
      value = make.get();
      values.put(Thread.currentThread(), value);
    }
    return value;
  }
}
