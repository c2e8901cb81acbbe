package dev.riddle.solver.cdcl;

/** Restarts after a number of conflicts that follows a fixed sequence. */
final class IntervalRestarts implements RestartPolicy {
  private static final double GROWTH = 1.5;

  private final long unit;
  private final boolean luby;
  private long restarts;
  private long conflictsLeft;

  private IntervalRestarts(long unit, boolean luby) {
    this.unit = unit;
    this.luby = luby;
    conflictsLeft = unit;
  }

  /** 1, 1, 2, 1, 1, 2, 4, ... units (Luby, Sinclair and Zuckerman, 1993). */
  static IntervalRestarts luby(long unit) {
    return new IntervalRestarts(unit, true);
  }

  static IntervalRestarts geometric(long first) {
    return new IntervalRestarts(first, false);
  }

  @Override
  public void onConflict(int glue) {
    conflictsLeft--;
  }

  @Override
  public boolean isDue() {
    return conflictsLeft <= 0;
  }

  @Override
  public void onRestart() {
    restarts++;
    double units = luby ? (double) lubyTerm(restarts + 1) : Math.pow(GROWTH, (double) restarts);
    conflictsLeft = (long) (unit * units);
  }

  private static long lubyTerm(long index) {
    long power = Long.highestOneBit(index);
    return index == 2 * power - 1 ? power : lubyTerm(index - power + 1);
  }
}
