package dev.riddle.solver.cdcl;

import java.util.Arrays;

/**
 * The clauses, end to end in one array, so that visiting one costs a single cache miss. A reference
 * is the index of a clause's first literal; its header lies just before. A clause that shrinks
 * leaves zeros behind it until the next {@link Compactor} run.
 */
final class Arena {
  static final int HEADER = 3;

  /** Offsets from a reference. */
  static final int SIZE = -1;

  static final int SEARCH_START = -2;
  private static final int STATE = -3;

  /** A scratch clause that holds the literals of a binary clause in conflict. */
  static final int BINARY_CONFLICT = HEADER;

  static final int FIRST = BINARY_CONFLICT + 2 + HEADER;

  // The state word has flags in its low bits, and then the idle count, the activity and the glue.
  private static final int PRESENT = 1;
  static final int LEARNED = 2;
  static final int GARBAGE = 4;
  static final int REASON = 8;
  static final int VIVIFIED = 16;
  static final int GATE = 32;
  private static final int IDLE_SHIFT = 6;
  private static final int MAX_IDLE = 31;
  private static final int ACTIVITY_SHIFT = 11;
  private static final int MAX_ACTIVITY = 1023;
  private static final int GLUE_SHIFT = 21;
  private static final int MAX_GLUE = 1023;

  private static final int MAX_LENGTH = Integer.MAX_VALUE - 16;

  int[] data = new int[1024];

  /** The reference that the next clause will get. */
  int end = FIRST;

  Arena() {
    data[BINARY_CONFLICT + SIZE] = 2;
  }

  int add(int[] literals, int size) {
    int clause = allocate(size);
    System.arraycopy(literals, 0, data, clause, size);
    return clause;
  }

  /** Only simplification keeps binary clauses here, and only while it runs. */
  void addBinary(int first, int second) {
    int clause = allocate(2);
    data[clause] = first;
    data[clause + 1] = second;
  }

  private int allocate(int size) {
    int clause = end;
    if ((long) clause + size > data.length) {
      grow((long) clause + size);
    }
    data[clause + STATE] = PRESENT;
    data[clause + SEARCH_START] = 2;
    data[clause + SIZE] = size;
    end = clause + size + HEADER;
    return clause;
  }

  private void grow(long needed) {
    if (needed > MAX_LENGTH) {
      throw new OutOfMemoryError("too many literals for one solver");
    }
    data = Arrays.copyOf(data, (int) Math.min(MAX_LENGTH, needed + needed / 2));
  }

  /** The clause after this one, or {@link #end}. */
  int next(int clause) {
    int next = clause + size(clause) + HEADER;
    while (next < end && data[next + STATE] == 0) {
      next++;
    }
    return next;
  }

  int size(int clause) {
    return data[clause + SIZE];
  }

  /** Drops the literals from {@code size} on. */
  void truncate(int clause, int size) {
    Arrays.fill(data, clause + size, clause + size(clause), 0);
    data[clause + SIZE] = size;
    data[clause + SEARCH_START] = 2;
  }

  /** Whether the clause has any of the flags. */
  boolean has(int clause, int flags) {
    return (data[clause + STATE] & flags) != 0;
  }

  void set(int clause, int flags) {
    data[clause + STATE] |= flags;
  }

  void clear(int clause, int flags) {
    data[clause + STATE] &= ~flags;
  }

  /** The fewest decision levels that a learned clause has been seen to span. */
  int glue(int clause) {
    return field(clause, GLUE_SHIFT, MAX_GLUE);
  }

  void setGlue(int clause, int glue) {
    setField(clause, GLUE_SHIFT, MAX_GLUE, glue);
  }

  /** How many reductions have passed since the clause took part in a conflict. */
  int idle(int clause) {
    return field(clause, IDLE_SHIFT, MAX_IDLE);
  }

  /** In how many conflicts the clause took part, halved at each reduction. */
  int activity(int clause) {
    return field(clause, ACTIVITY_SHIFT, MAX_ACTIVITY);
  }

  void recordUse(int clause) {
    setField(clause, IDLE_SHIFT, MAX_IDLE, 0);
    setField(clause, ACTIVITY_SHIFT, MAX_ACTIVITY, activity(clause) + 1);
  }

  void age(int clause) {
    setField(clause, IDLE_SHIFT, MAX_IDLE, idle(clause) + 1);
    setField(clause, ACTIVITY_SHIFT, MAX_ACTIVITY, activity(clause) / 2);
  }

  private int field(int clause, int shift, int max) {
    return (data[clause + STATE] >> shift) & max;
  }

  private void setField(int clause, int shift, int max, int value) {
    int others = data[clause + STATE] & ~(max << shift);
    data[clause + STATE] = others | Math.min(value, max) << shift;
  }
}
