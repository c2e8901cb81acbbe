package dev.riddle.solver.query;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Asks for a model that breaks any group of a chunk. Each model clears all that it breaks, and a
 * refutation confirms the whole chunk (Janota, Lynce and Marques-Silva 2015).
 *
 * <p>In a loose formula, a search that steers away from every open group clears most at once. In a
 * tight one that is slow, and the other models lie close to the first. So it starts out bold, and
 * turns cautious when that meets resistance.
 */
final class BackboneSearch {
  private static final int FIRST_CHUNK = 16;
  private static final long BOLD_CONFLICTS = 300;

  private final Solver solver;
  private final int[] assumptions;
  private final List<int[]> groups;
  private final BitSet open = new BitSet();
  private final BitSet forced = new BitSet();
  private int chunkSize = FIRST_CHUNK;

  BackboneSearch(Solver solver, int[] assumptions, List<int[]> groups) {
    this.solver = solver;
    this.assumptions = assumptions;
    this.groups = groups;
    open.set(0, groups.size());
  }

  Backbone run(Budget budget, Meter meter) {
    open.stream().forEach(group -> suggest(Literals.negated(groups.get(group))));
    settleChunks(BOLD_CONFLICTS, budget, meter);
    groups.forEach(this::suggest);
    settleChunks(Long.MAX_VALUE, budget, meter);
    solver.clearSuggestions();
    return new Backbone(forced, open.isEmpty());
  }

  private void suggest(int[] literals) {
    for (int literal : literals) {
      solver.suggest(literal);
    }
  }

  /** Goes on until one call takes more than so many conflicts. */
  private void settleChunks(long conflicts, Budget budget, Meter meter) {
    while (!open.isEmpty() && settleChunk(conflicts, budget)) {
      meter.report(groups.size() - open.cardinality(), groups.size());
    }
  }

  private boolean settleChunk(long conflicts, Budget budget) {
    int[] chunk = open.stream().limit(chunkSize).toArray();
    int activation = solver.newVariable();
    solver.addClause(breaksAny(activation, chunk));
    Outcome outcome =
        solver.solveWithin(conflicts, Literals.concat(assumptions, activation), budget);
    if (outcome == Outcome.SATISFIABLE) {
      clearBroken();
      chunkSize = Math.max(FIRST_CHUNK, chunkSize / 2);
    } else if (outcome == Outcome.UNSATISFIABLE) {
      Arrays.stream(chunk).forEach(forced::set);
      open.andNot(forced);
      chunkSize = Math.min(2 * chunkSize, groups.size());
    }
    solver.addClause(-activation);
    return outcome != Outcome.UNKNOWN;
  }

  private int[] breaksAny(int activation, int[] chunk) {
    IntList clause = new IntList();
    clause.add(-activation);
    for (int group : chunk) {
      clause.addAll(Literals.negated(groups.get(group)));
    }
    return clause.toArray();
  }

  /** Steering back to a cleared group leaves more room to break the others. */
  private void clearBroken() {
    for (int group = open.nextSetBit(0); group >= 0; group = open.nextSetBit(group + 1)) {
      if (!Literals.allTrue(groups.get(group), solver)) {
        open.clear(group);
        suggest(groups.get(group));
      }
    }
  }
}
