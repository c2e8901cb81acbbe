package dev.riddle.solver.cdcl;

import java.util.Arrays;

/** A binary heap of variables with the highest score on top, and the lowest number among equals. */
final class VariableHeap {
  private static final int ABSENT = 0;

  private double[] scores = new double[1];
  private int[] places = new int[1];

  /** The top is in slot 1. */
  private int[] slots = new int[1];

  private int size;

  void grow(int capacity) {
    if (scores.length < capacity) {
      scores = Arrays.copyOf(scores, capacity);
      places = Arrays.copyOf(places, capacity);
      slots = Arrays.copyOf(slots, capacity);
    }
  }

  boolean isEmpty() {
    return size == 0;
  }

  int top() {
    return slots[1];
  }

  double score(int variable) {
    return scores[variable];
  }

  /** Does nothing if the variable is in the heap already. */
  void add(int variable) {
    if (places[variable] == ABSENT) {
      siftUp(variable, ++size);
    }
  }

  int removeTop() {
    int top = slots[1];
    int last = slots[size--];
    places[top] = ABSENT;
    if (size > 0) {
      siftDown(last, 1);
    }
    return top;
  }

  void setScore(int variable, double score) {
    boolean rises = score > scores[variable];
    scores[variable] = score;
    if (places[variable] == ABSENT) {
      return;
    }
    if (rises) {
      siftUp(variable, places[variable]);
    } else {
      siftDown(variable, places[variable]);
    }
  }

  void scaleScores(double factor) {
    for (int variable = 0; variable < scores.length; variable++) {
      scores[variable] *= factor;
    }
  }

  private void siftUp(int variable, int from) {
    int place = from;
    while (place > 1 && isAbove(variable, slots[place >> 1])) {
      put(slots[place >> 1], place);
      place >>= 1;
    }
    put(variable, place);
  }

  private void siftDown(int variable, int from) {
    int place = from;
    for (int child = 2 * place; child <= size; child = 2 * place) {
      if (child < size && isAbove(slots[child + 1], slots[child])) {
        child++;
      }
      if (!isAbove(slots[child], variable)) {
        break;
      }
      put(slots[child], place);
      place = child;
    }
    put(variable, place);
  }

  boolean isAbove(int variable, int other) {
    double score = scores[variable];
    double otherScore = scores[other];
    return score > otherScore || (score == otherScore && variable < other);
  }

  private void put(int variable, int place) {
    slots[place] = variable;
    places[variable] = place;
  }
}
