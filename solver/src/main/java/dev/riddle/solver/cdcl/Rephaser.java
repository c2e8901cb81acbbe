package dev.riddle.solver.cdcl;

import dev.riddle.solver.budget.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Saved phases keep the search in one region. Now and then they are reset: to the best assignment
 * so far, to what local search makes of it, or to all true or all false (Biere and Fleury, 2020).
 */
final class Rephaser {
  private static final int INTERVAL = 1000;
  private static final int WALK_PERCENT = 10;

  private enum Step {
    BEST,
    WALK,
    ALL_FALSE,
    ALL_TRUE
  }

  private static final Step[] CYCLE = {
    Step.WALK, Step.BEST, Step.ALL_FALSE, Step.WALK, Step.BEST, Step.ALL_TRUE
  };

  private final Formula formula;
  private final Counters counters;
  private final Phases phases;
  private final Pace pace;
  private final SplittableRandom random;
  private long nextConflicts;
  private long lastWalkTicks;

  Rephaser(Formula formula, Phases phases, long seed, Pace pace) {
    this.formula = formula;
    counters = formula.counters;
    this.phases = phases;
    this.pace = pace;
    random = new SplittableRandom(seed);
    nextConflicts = pace.conflicts(INTERVAL);
  }

  boolean isDue() {
    return counters.conflicts >= nextConflicts;
  }

  /** A search that keeps reaching its goals has no need of other phases. */
  void postpone() {
    nextConflicts = Math.max(nextConflicts, counters.conflicts + pace.conflicts(INTERVAL));
    lastWalkTicks = counters.searchTicks();
  }

  /** The trail must be propagated and hold no free decision. */
  void rephase(Budget budget) {
    switch (CYCLE[(int) (counters.rephasings++ % CYCLE.length)]) {
      case BEST -> phases.returnToBest();
      case WALK -> walk(budget);
      case ALL_FALSE -> Arrays.fill(phases.saved, Trail.FALSE);
      case ALL_TRUE -> Arrays.fill(phases.saved, Trail.TRUE);
    }
    phases.forgetTarget();
    nextConflicts = counters.conflicts + pace.conflicts(INTERVAL * (counters.rephasings + 1));
  }

  private void walk(Budget budget) {
    long earned = (counters.searchTicks() - lastWalkTicks) * pace.speedUp();
    long ticks = earned * WALK_PERCENT / 100;
    if (ticks < formula.weight) {
      return;
    }
    long start = counters.ticks;

    Walker walker = new Walker(formula, phases.saved, random);
    counters.flips += walker.walk(new Effort(counters, ticks, budget));

    counters.sideTicks += counters.ticks - start;
    lastWalkTicks = counters.searchTicks();
  }
}
