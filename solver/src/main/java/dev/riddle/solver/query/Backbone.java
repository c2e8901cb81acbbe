package dev.riddle.solver.query;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The groups of literals that are true in every model. A group is, say, the bits of one value.
 *
 * @param forced the indices of those groups
 * @param complete if false the budget ran out, and more may be forced
 */
public record Backbone(BitSet forced, boolean complete) {
  private static final int FIRST_CHUNK = 64;

  /**
   * Asks for a model that breaks any group of a chunk. Each model clears all that it breaks, and a
   * refutation confirms the whole chunk (Janota, Lynce and Marques-Silva 2015).
   */
  public static Backbone find(
      Solver solver, int[] assumptions, List<int[]> groups, Budget budget, Meter meter) {
    BitSet open = new BitSet();
    open.set(0, groups.size());
    BitSet forced = new BitSet();
    int chunkSize = FIRST_CHUNK;
    while (!open.isEmpty()) {
      int[] chunk = open.stream().limit(chunkSize).toArray();
      open.stream().forEach(group -> steerAway(solver, groups.get(group)));
      int activation = solver.newVariable();
      solver.addClause(breaksAny(activation, chunk, groups));
      Outcome outcome = solver.solve(Literals.concat(assumptions, activation), budget);
      if (outcome == Outcome.SATISFIABLE) {
        clearBroken(open, groups, solver);
      }
      solver.addClause(-activation);
      if (outcome == Outcome.UNKNOWN) {
        break;
      }
      if (outcome == Outcome.UNSATISFIABLE) {
        Arrays.stream(chunk).forEach(forced::set);
        open.andNot(forced);
        chunkSize = (int) Math.min(2L * chunkSize, groups.size());
      }
      meter.report(groups.size() - open.cardinality(), groups.size());
    }
    solver.clearSuggestions();
    return new Backbone(forced, open.isEmpty());
  }

  private static void steerAway(Solver solver, int[] group) {
    for (int literal : group) {
      solver.suggest(-literal);
    }
  }

  private static int[] breaksAny(int activation, int[] chunk, List<int[]> groups) {
    IntList clause = new IntList();
    clause.add(-activation);
    for (int group : chunk) {
      clause.addAll(Literals.negated(groups.get(group)));
    }
    return clause.toArray();
  }

  private static void clearBroken(BitSet open, List<int[]> groups, Valuation model) {
    for (int group = open.nextSetBit(0); group >= 0; group = open.nextSetBit(group + 1)) {
      if (!Literals.allTrue(groups.get(group), model)) {
        open.clear(group);
      }
    }
  }
}
