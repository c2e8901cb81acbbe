package dev.riddle.solver.cdcl;

/**
 * Counts the decision levels in a clause, beyond the first. The fewer there are, the more often it
 * will propagate (the literal block distance of Audemard and Simon, 2009).
 */
final class Glue {
  private final Trail trail;
  private long[] stamps = new long[1];
  private long stamp;
  private int floor;

  Glue(Trail trail) {
    this.trail = trail;
  }

  void grow() {
    stamps = new long[trail.capacity()];
  }

  /** Assumptions are always decided together, so their levels count as one. */
  void mergeLevelsUpTo(int level) {
    floor = level;
  }

  /** The glue of assigned literals, or {@code limit} if that is less. */
  int of(int[] literals, int from, int size, int limit) {
    stamp++;
    int glue = -1;
    for (int at = from; at < from + size && glue < limit; at++) {
      int level = Math.max(floor, trail.levelOf(literals[at]));
      if (stamps[level] != stamp) {
        stamps[level] = stamp;
        glue++;
      }
    }
    return glue;
  }
}
