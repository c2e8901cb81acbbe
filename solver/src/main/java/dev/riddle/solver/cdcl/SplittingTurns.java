package dev.riddle.solver.cdcl;

/**
 * Where models lie close together, learning costs more than it saves, and plain splitting lists
 * them several times as fast. Elsewhere it is hopeless. So an enumeration tries both, and gives the
 * long turns to the one that finds more models for its work.
 */
final class SplittingTurns {
  private static final long LEAST_TRIAL_TICKS = 100_000;

  /** Trials grow with the work done so far, by this fraction of it. */
  private static final int TRIAL_SHARE = 64;

  private static final int LEAD_FACTOR = 12;

  /** Ticks count only propagation, which is about half of the time that learning takes. */
  private static final int LEARNING_COST = 2;

  /** Models and work, with older turns counting for less. */
  private static final class Yield {
    double models;
    double work;

    void add(long newModels, long newWork) {
      models = models / 2 + newModels;
      work = work / 2 + newWork;
    }

    boolean beats(Yield other) {
      return models * other.work > other.models * work;
    }
  }

  private final Counters counters;
  private final long leastTrial;
  private final long firstTicks;
  private final Yield bySplitting = new Yield();
  private final Yield byLearning = new Yield();
  private boolean splitting;
  private boolean trial;
  private long startTicks;
  private long startModels;
  private long endTicks;

  /** The first turn is for learning, so a short enumeration never splits. */
  SplittingTurns(Counters counters, Pace pace) {
    this.counters = counters;
    leastTrial = LEAST_TRIAL_TICKS / pace.speedUp();
    firstTicks = counters.searchTicks();
    startTicks = firstTicks;
    endTicks = firstTicks + leastTrial;
  }

  /** Whether to split now, given the number of models found so far. */
  boolean isSplitting(long models) {
    if (counters.searchTicks() >= endTicks) {
      nextTurn(models);
    }
    return splitting;
  }

  private void nextTurn(long models) {
    long now = counters.searchTicks();
    if (splitting) {
      bySplitting.add(models - startModels, now - startTicks);
    } else {
      byLearning.add(models - startModels, LEARNING_COST * (now - startTicks));
    }
    splitting = trial ? bySplitting.beats(byLearning) : !splitting;
    trial = !trial;
    startTicks = now;
    startModels = models;
    endTicks = now + (leastTrial + (now - firstTicks) / TRIAL_SHARE) * (trial ? 1 : LEAD_FACTOR);
  }
}
