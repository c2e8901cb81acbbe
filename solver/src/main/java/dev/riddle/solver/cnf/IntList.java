package dev.riddle.solver.cnf;

import java.util.Arrays;

/** A growing list of unboxed integers. */
public final class IntList {
  private int[] items = new int[8];
  private int size;

  /** So many empty lists. */
  public static IntList[] newLists(int count) {
    IntList[] lists = new IntList[count];
    Arrays.setAll(lists, i -> new IntList());
    return lists;
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + (size >> 1));
    }
    items[size++] = item;
  }

  public void addAll(int[] more) {
    for (int item : more) {
      add(item);
    }
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public int removeLast() {
    return items[--size];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  public void clear() {
    size = 0;
  }

  /** The backing array, valid up to {@link #size()} and until the next addition. */
  public int[] backingArray() {
    return items;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
