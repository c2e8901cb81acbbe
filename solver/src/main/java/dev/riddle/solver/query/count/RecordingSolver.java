package dev.riddle.solver.query.count;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.engine.ModelVisitor;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import java.util.Map;

/**
 * A solver that keeps a copy of its formula. It takes no lazy constraints, so the copy is whole.
 */
public final class RecordingSolver implements Solver {
  private final Solver solver;
  private final Cnf clauses = new Cnf();

  /** Wraps a solver that has no variables yet. */
  public RecordingSolver(Solver solver) {
    this.solver = solver;
  }

  public Cnf clauses() {
    return clauses;
  }

  @Override
  public int newVariable() {
    clauses.newVariable();
    return solver.newVariable();
  }

  @Override
  public void addClause(int[] literals, int length) {
    clauses.addClause(literals, length);
    solver.addClause(literals, length);
  }

  @Override
  public int variableCount() {
    return solver.variableCount();
  }

  @Override
  public Outcome solve(int[] assumptions, Budget budget) {
    return solver.solve(assumptions, budget);
  }

  @Override
  public Outcome solveWithin(long conflicts, int[] assumptions, Budget budget) {
    return solver.solveWithin(conflicts, assumptions, budget);
  }

  @Override
  public int[] failedAssumptions() {
    return solver.failedAssumptions();
  }

  @Override
  public boolean enumerate(
      int[] projection, int[] assumptions, Budget budget, ModelVisitor visitor) {
    return solver.enumerate(projection, assumptions, budget, visitor);
  }

  @Override
  public boolean isTrue(int literal) {
    return solver.isTrue(literal);
  }

  @Override
  public void freeze(int variable) {
    solver.freeze(variable);
  }

  @Override
  public void suggest(int literal) {
    solver.suggest(literal);
  }

  @Override
  public void clearSuggestions() {
    solver.clearSuggestions();
  }

  @Override
  public Map<String, Long> statistics() {
    return solver.statistics();
  }
}
