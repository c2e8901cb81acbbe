package dev.riddle.solver.cdcl;

import dev.riddle.solver.budget.Budget;

/** The work that one run of a technique may do, in ticks, and the budget that may end it sooner. */
final class Effort {
  private static final int TICKS_BETWEEN_POLLS = 20_000;

  private final Counters counters;
  private final Budget budget;
  private final long limit;
  private long nextPoll;
  private boolean stopped;

  Effort(Counters counters, long ticks, Budget budget) {
    this.counters = counters;
    this.budget = budget;
    limit = counters.ticks + Math.min(ticks, Long.MAX_VALUE - counters.ticks);
  }

  /** Counts work other than propagation, which counts itself. */
  void spend(long ticks) {
    counters.ticks += ticks;
  }

  boolean isSpent() {
    if (counters.ticks >= nextPoll) {
      nextPoll = counters.ticks + TICKS_BETWEEN_POLLS;
      stopped = budget.isSpent();
    }
    return stopped || counters.ticks >= limit;
  }
}
