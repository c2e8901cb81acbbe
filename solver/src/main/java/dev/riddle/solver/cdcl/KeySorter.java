package dev.riddle.solver.cdcl;

import dev.riddle.solver.cnf.IntList;
import java.util.Arrays;

/** Sorts small integers by a table of keys, stably and without allocation or comparators. */
final class KeySorter {
  private static final int INSERTION_LIMIT = 32;
  private static final int DIGIT_BITS = 8;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private final int[] starts = new int[DIGIT_MASK + 1];
  private int[] spare = new int[0];

  /** Orders the items by rising {@code keys[item]}, which must not be negative. */
  void sort(IntList items, long[] keys) {
    if (items.size() <= INSERTION_LIMIT) {
      insertionSort(items.backingArray(), items.size(), keys);
    } else {
      radixSort(items.backingArray(), items.size(), keys);
    }
  }

  private static void insertionSort(int[] items, int size, long[] keys) {
    for (int i = 1; i < size; i++) {
      int item = items[i];
      long key = keys[item];
      int at = i;
      for (; at > 0 && keys[items[at - 1]] > key; at--) {
        items[at] = items[at - 1];
      }
      items[at] = item;
    }
  }

  private void radixSort(int[] items, int size, long[] keys) {
    if (spare.length < size) {
      spare = new int[2 * size];
    }
    long least = Long.MAX_VALUE;
    long greatest = 0;
    for (int i = 0; i < size; i++) {
      least = Math.min(least, keys[items[i]]);
      greatest = Math.max(greatest, keys[items[i]]);
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros(greatest - least);
    for (int shift = 0; shift < bits; shift += DIGIT_BITS) {
      sortByDigit(items, size, keys, least, shift);
    }
  }

  private void sortByDigit(int[] items, int size, long[] keys, long least, int shift) {
    Arrays.fill(starts, 0);
    for (int i = 0; i < size; i++) {
      starts[digit(keys[items[i]] - least, shift)]++;
    }
    int start = 0;
    for (int digit = 0; digit <= DIGIT_MASK; digit++) {
      int count = starts[digit];
      starts[digit] = start;
      start += count;
    }
    for (int i = 0; i < size; i++) {
      spare[starts[digit(keys[items[i]] - least, shift)]++] = items[i];
    }
    System.arraycopy(spare, 0, items, 0, size);
  }

  private static int digit(long key, int shift) {
    return (int) (key >> shift) & DIGIT_MASK;
  }
}
