package dev.relevo.grid;

import java.util.Arrays;

/** A growing array of ints, which also serves as a stack. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + (size >> 1));
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public int removeLast() {
    return values[--size];
  }

  /** Removes a value in constant time: the last one takes its place. */
  public int swapRemove(int index) {
    int value = values[index];
    values[index] = values[--size];
    return value;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public void reverse() {
    for (int i = 0, j = size - 1; i < j; i++, j--) {
      int value = values[i];
      values[i] = values[j];
      values[j] = value;
    }
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
