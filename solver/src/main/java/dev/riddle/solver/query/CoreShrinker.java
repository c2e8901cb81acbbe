package dev.riddle.solver.query;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import java.util.Arrays;

/**
 * Makes a core minimal by deletion. Each refutation also drops whatever it did not use: clause-set
 * refinement (Dershowitz, Hanna and Nadel 2006).
 */
public final class CoreShrinker {
  private final Solver solver;
  private final int[] fixed;
  private final long conflictsPerCall;

  /** The {@code fixed} literals are assumed in every call and are no part of a core. */
  public CoreShrinker(Solver solver, int[] fixed) {
    this(solver, fixed, Long.MAX_VALUE);
  }

  /** A shrinker that keeps a literal if its test takes more than so many conflicts. */
  public CoreShrinker(Solver solver, int[] fixed, long conflictsPerCall) {
    this.solver = solver;
    this.fixed = fixed;
    this.conflictsPerCall = conflictsPerCall;
  }

  /** Shrinks literals known to be unsatisfiable together, trying to drop the last ones first. */
  public Core shrink(int[] unsatisfiable, Budget budget, Meter meter) {
    int[] open = unsatisfiable;
    int[] kept = {};
    boolean minimal = true;
    while (open.length > 0 && !budget.isSpent()) {
      int[] tested = {open[open.length - 1]};
      open = Arrays.copyOf(open, open.length - 1);
      int[] assumptions = Literals.concat(Literals.concat(fixed, kept), open);
      Outcome outcome = solver.solveWithin(conflictsPerCall, assumptions, budget);
      if (outcome == Outcome.UNSATISFIABLE) {
        open = Literals.among(open, solver.failedAssumptions());
      } else {
        kept = Literals.concat(kept, tested);
        minimal &= outcome == Outcome.SATISFIABLE;
      }
      meter.report(unsatisfiable.length - open.length, unsatisfiable.length);
    }
    int[] core = Literals.among(unsatisfiable, Literals.concat(kept, open));
    return new Core(core, minimal && open.length == 0);
  }
}
