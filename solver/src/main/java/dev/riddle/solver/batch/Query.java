package dev.riddle.solver.batch;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import dev.riddle.solver.budget.StoppedException;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.ModelVisitor;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** One call of a {@link BatchSolver}: the formula, the models wanted, and what it may cost. */
public final class Query {
  private static final long STEPS_BETWEEN_POLLS = 1 << 14;

  private final List<int[]> clauses;
  private final int variableCount;
  private final BitSet projection = new BitSet();
  private final Budget budget;
  private final ModelVisitor visitor;
  private long conflictsLeft;
  private long steps;
  private long nextPoll;
  private boolean satisfied;

  Query(
      List<int[]> clauses,
      int variableCount,
      int[] projection,
      long conflicts,
      Budget budget,
      ModelVisitor visitor) {
    this.clauses = clauses;
    this.variableCount = variableCount;
    this.conflictsLeft = conflicts;
    this.budget = budget;
    this.visitor = visitor;
    Arrays.stream(projection).forEach(this.projection::set);
  }

  /** The clauses, with a unit clause for each assumption. None has a variable twice. */
  public List<int[]> clauses() {
    return clauses;
  }

  public int variableCount() {
    return variableCount;
  }

  /** Whether models that differ in this literal count as different. */
  public boolean isProjected(int literal) {
    return projection.get(Math.abs(literal));
  }

  public int[] projection() {
    return projection.stream().toArray();
  }

  public Budget budget() {
    return budget;
  }

  /** Hands over a model, and ends the search if no more are wanted. */
  public void report(Valuation model) {
    satisfied = true;
    if (!visitor.visit(model)) {
      throw new StoppedException();
    }
    budget.check();
  }

  public boolean hasModel() {
    return satisfied;
  }

  /** Ends the search if it has had all the conflicts that it was allowed. */
  public void chargeConflict() {
    if (conflictsLeft-- <= 0) {
      throw new StoppedException();
    }
  }

  /**
   * Charges for looking at so many clauses, in an engine that cannot finish on most inputs.
   *
   * @param trouble what to say when the limit on steps is reached
   */
  public void chargeSteps(long count, String trouble) {
    steps += count;
    if (steps < nextPoll) {
      return;
    }
    budget.check();
    long allowed = budget.limit(Limit.ENGINE_STEPS);
    if (steps > allowed) {
      String need = trouble + "; choose the engine dpll or cdcl, as this one needs more steps";
      throw new LimitExceededException(Limit.ENGINE_STEPS, allowed, need);
    }
    nextPoll = Math.min(steps + STEPS_BETWEEN_POLLS, allowed);
  }
}
