package dev.riddle.solver.cdcl;

import java.util.Arrays;

/**
 * A list of integers for each literal. A list keeps its end index in its own slot 0, which saves a
 * cache miss on every visit; its items start at {@link #START}.
 */
final class LiteralLists {
  static final int START = 1;

  /** Shared by all empty lists. It is full, so nothing is ever added to it. */
  private static final int[] EMPTY = {START};

  int[][] lists = {EMPTY, EMPTY};

  void grow(int variableCapacity) {
    int old = lists.length;
    lists = Arrays.copyOf(lists, 2 * variableCapacity);
    Arrays.fill(lists, old, lists.length, EMPTY);
  }

  int size(int literal) {
    return lists[literal][0] - START;
  }

  void add(int literal, int item) {
    int[] list = lists[literal];
    int end = list[0];
    if (end == list.length) {
      list = enlarge(literal);
    }
    list[end] = item;
    list[0] = end + 1;
  }

  void addPair(int literal, int first, int second) {
    int[] list = lists[literal];
    int end = list[0];
    if (end + 2 > list.length) {
      list = enlarge(literal);
    }
    list[end] = first;
    list[end + 1] = second;
    list[0] = end + 2;
  }

  private int[] enlarge(int literal) {
    int[] list = lists[literal];
    lists[literal] = Arrays.copyOf(list, Math.max(8, 2 * list.length));
    return lists[literal];
  }

  /** Empties the list and keeps its memory. */
  void clear(int literal) {
    lists[literal][0] = START;
  }

  /** Empties the list and frees its memory. */
  void release(int literal) {
    lists[literal] = EMPTY;
  }
}
