package dev.riddle.solver.batch;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.StoppedException;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.ModelVisitor;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** A solver that stores its clauses, and runs an algorithm on all of them at each call. */
public final class BatchSolver implements Solver {
  private final Algorithm algorithm;
  private final List<int[]> clauses = new ArrayList<>();
  private final Counts counts = new Counts();
  private final BitSet trueVariables = new BitSet();
  private int variableCount;
  private int[] lastAssumptions = {};

  public BatchSolver(Algorithm algorithm) {
    this.algorithm = algorithm;
  }

  @Override
  public int newVariable() {
    return ++variableCount;
  }

  @Override
  public int variableCount() {
    return variableCount;
  }

  @Override
  public void addClause(int[] literals, int length) {
    int[] clause = Clauses.sortedSet(Arrays.copyOf(literals, length));
    declare(clause);
    if (!Clauses.isTautology(clause)) {
      clauses.add(clause);
    }
  }

  private void declare(int[] literals) {
    for (int literal : literals) {
      variableCount = Math.max(variableCount, Math.abs(literal));
    }
  }

  @Override
  public Outcome solve(int[] assumptions, Budget budget) {
    return solveWithin(Long.MAX_VALUE, assumptions, budget);
  }

  @Override
  public Outcome solveWithin(long conflicts, int[] assumptions, Budget budget) {
    Query query = query(new int[0], assumptions, conflicts, budget, this::keepAndStop);
    if (runsToEnd(query)) {
      return Outcome.UNSATISFIABLE;
    }
    return query.hasModel() ? Outcome.SATISFIABLE : Outcome.UNKNOWN;
  }

  private boolean keepAndStop(Valuation model) {
    for (int variable = 1; variable <= variableCount; variable++) {
      trueVariables.set(variable, model.isTrue(variable));
    }
    return false;
  }

  @Override
  public boolean enumerate(
      int[] projection, int[] assumptions, Budget budget, ModelVisitor visitor) {
    return runsToEnd(query(projection, assumptions, Long.MAX_VALUE, budget, visitor));
  }

  private Query query(
      int[] projection, int[] assumptions, long conflicts, Budget budget, ModelVisitor visitor) {
    declare(projection);
    declare(assumptions);
    lastAssumptions = assumptions.clone();
    List<int[]> formula = new ArrayList<>(clauses);
    for (int assumption : assumptions) {
      formula.add(new int[] {assumption});
    }
    return new Query(formula, variableCount, projection, conflicts, budget, visitor);
  }

  private boolean runsToEnd(Query query) {
    try {
      query.budget().check();
      algorithm.search(query, counts);
      return true;
    } catch (StoppedException stopped) {
      return false;
    }
  }

  @Override
  public boolean isTrue(int literal) {
    return trueVariables.get(Math.abs(literal)) == (literal > 0);
  }

  /** All of them: these algorithms do not track which ones they used. */
  @Override
  public int[] failedAssumptions() {
    return lastAssumptions.clone();
  }

  @Override
  public Map<String, Long> statistics() {
    return counts.byName();
  }
}
