package dev.riddle.solver.cdcl;

import dev.riddle.solver.budget.Budget;

/**
 * Gives the simplifications their turns between stretches of search (Järvisalo, Heule and Biere,
 * 2012). Each gets a share of the work that the search has done since, and none runs before the
 * search has cost several passes over the formula, so an easy formula pays nothing.
 */
final class Simplifier {
  private static final int FIRST_CONFLICTS = 1000;
  private static final int FIRST_TICKS = 3_000_000;
  private static final int INTERVAL = 2000;
  private static final int LEAST_PASSES = 10;

  private static final int PROBING_PERCENT = 2;
  private static final int CORE_VIVIFYING_PERCENT = 6;
  private static final int USEFUL_VIVIFYING_PERCENT = 10;
  private static final int ORIGINAL_VIVIFYING_PERCENT = 3;
  private static final int ELIMINATION_PERCENT = 20;

  /** The first elimination pays best, so it gets this many passes over the formula extra. */
  private static final int FIRST_ELIMINATION_PASSES = 30;

  private enum Step {
    CLEAN_FIRST,
    SPLIT_CLIQUES,
    SUBSTITUTE,
    PROBE,
    VIVIFY_CORE,
    VIVIFY_USEFUL,
    VIVIFY_ORIGINAL,
    SUBSTITUTE_AGAIN,
    CLEAN,
    ELIMINATE
  }

  private final Formula formula;
  private final Counters counters;
  private final Pace pace;
  private final Propagator propagator;
  private final Prober prober;
  private final Eliminator eliminator;
  private long rounds;
  private long nextConflicts;
  private long lastSearchTicks;
  private int cleanSize = -1;

  Simplifier(Formula formula, Pace pace) {
    this.formula = formula;
    counters = formula.counters;
    this.pace = pace;
    propagator = new Propagator(formula);
    prober = new Prober(formula);
    eliminator = new Eliminator(formula);
    nextConflicts = pace.conflicts(FIRST_CONFLICTS);
  }

  boolean isDue() {
    boolean waited =
        counters.conflicts >= nextConflicts || (rounds == 0 && counters.ticks >= FIRST_TICKS);
    return waited && earnedTicks() >= LEAST_PASSES * formula.weight;
  }

  private long earnedTicks() {
    return (counters.searchTicks() - lastSearchTicks) * pace.speedUp();
  }

  /** The trail must be at the root. */
  void run(boolean mayAddVariables, Budget budget) {
    long start = counters.ticks;
    long percent = earnedTicks() / 100;
    for (Step step : Step.values()) {
      propagator.propagateAtRoot();
      if (!formula.isRefuted()
          && !budget.isSpent()
          && (mayAddVariables || step != Step.SPLIT_CLIQUES)) {
        take(step, percent, budget);
      }
    }
    counters.sideTicks += counters.ticks - start;
    lastSearchTicks = counters.searchTicks();
    nextConflicts = counters.conflicts + pace.conflicts(INTERVAL * ++rounds);
  }

  private void take(Step step, long percent, Budget budget) {
    switch (step) {
      case SUBSTITUTE, SUBSTITUTE_AGAIN -> EquivalentLiterals.substitute(formula);
      case PROBE -> prober.run(new Effort(counters, PROBING_PERCENT * percent, budget));
      case VIVIFY_CORE ->
          new Vivifier(formula)
              .vivifyLearned(
                  0,
                  Reducer.CORE_GLUE,
                  new Effort(counters, CORE_VIVIFYING_PERCENT * percent, budget));
      case VIVIFY_USEFUL ->
          new Vivifier(formula)
              .vivifyLearned(
                  Reducer.CORE_GLUE + 1,
                  Reducer.USEFUL_GLUE,
                  new Effort(counters, USEFUL_VIVIFYING_PERCENT * percent, budget));
      case VIVIFY_ORIGINAL ->
          new Vivifier(formula)
              .vivifyOriginal(new Effort(counters, ORIGINAL_VIVIFYING_PERCENT * percent, budget));
      case SPLIT_CLIQUES ->
          CliqueSplitter.run(
              formula,
              new Effort(counters, PROBING_PERCENT * percent + 5 * formula.weight, budget));
      case CLEAN, CLEAN_FIRST -> clean();
      case ELIMINATE ->
          eliminator.run(
              ELIMINATION_PERCENT * percent
                  + (rounds == 0 ? FIRST_ELIMINATION_PASSES * formula.weight : 0),
              budget);
    }
  }

  private void clean() {
    while (cleanSize < formula.trail.size && !formula.isRefuted()) {
      cleanSize = formula.trail.size;
      Rewriter.clean(formula);
      propagator.propagateAtRoot();
    }
  }
}
