package dev.riddle.solver.query;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import java.util.Arrays;

/**
 * The correction sets of size one of unsatisfiable assumptions: the literals whose removal alone
 * leaves a model. These are the literals that lie in every core, so each refutation clears all that
 * it did not use.
 *
 * @param repairing literals that are such a set
 * @param spare literals that are not
 * @param complete every candidate is in one of the two
 */
public record Corrections(int[] repairing, int[] spare, boolean complete) {

  /** The candidates must be unsatisfiable together with the {@code fixed} literals. */
  public static Corrections find(
      Solver solver, int[] fixed, int[] candidates, Budget budget, Meter meter) {
    int[] open = candidates;
    IntList repairing = new IntList();
    while (open.length > 0) {
      int tested = open[open.length - 1];
      int[] assumptions = Literals.concat(fixed, Literals.except(candidates, tested));
      Outcome outcome = solver.solve(assumptions, budget);
      if (outcome == Outcome.UNKNOWN) {
        break;
      }
      open = Arrays.copyOf(open, open.length - 1);
      if (outcome == Outcome.SATISFIABLE) {
        repairing.add(tested);
      } else {
        open = Literals.among(open, solver.failedAssumptions());
      }
      meter.report(candidates.length - open.length, candidates.length);
    }
    int[] spare = Literals.except(candidates, Literals.concat(open, repairing.toArray()));
    return new Corrections(
        Literals.among(candidates, repairing.toArray()), spare, open.length == 0);
  }
}
