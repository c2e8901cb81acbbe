package dev.riddle.solver.cdcl;

/**
 * How long the techniques wait between their turns. Tests hurry them, so that all of them run on
 * formulas small enough for brute force.
 */
record Pace(long speedUp) {
  static final Pace STANDARD = new Pace(1);

  /** The wait, in conflicts, that stands for this many at the standard pace. */
  long conflicts(long standard) {
    return Math.max(1, standard / speedUp);
  }
}
