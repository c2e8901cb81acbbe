package dev.riddle.solver.query;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.engine.Solver;
import java.util.BitSet;
import java.util.List;

/**
 * The groups of literals that are true in every model. A group is, say, the bits of one value.
 *
 * @param forced the indices of those groups
 * @param complete if false the budget ran out, and more may be forced
 */
public record Backbone(BitSet forced, boolean complete) {

  /** The groups should be taken from one model under the assumptions. */
  public static Backbone find(
      Solver solver, int[] assumptions, List<int[]> groups, Budget budget, Meter meter) {
    return new BackboneSearch(solver, assumptions, groups).run(budget, meter);
  }
}
