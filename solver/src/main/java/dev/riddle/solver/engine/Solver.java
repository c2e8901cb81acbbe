package dev.riddle.solver.engine;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.ClauseSink;
import dev.riddle.solver.cnf.Valuation;
import java.util.Map;

/**
 * An incremental solver. Clauses over any earlier variables may be added between calls, and it
 * stays usable after a call that was stopped. As a {@link Valuation} it gives the model of the last
 * satisfiable call, until the next call.
 */
public interface Solver extends ClauseSink, Valuation {
  int variableCount();

  Outcome solve(int[] assumptions, Budget budget);

  /** As {@link #solve}, but gives up after about so many conflicts, the same on every run. */
  Outcome solveWithin(long conflicts, int[] assumptions, Budget budget);

  /** After an unsatisfiable call, assumptions that cannot hold together; maybe not minimal. */
  int[] failedAssumptions();

  /**
   * Visits one model for each assignment to the {@code projection} variables that has one, and
   * leaves no blocking clause behind.
   *
   * @return whether every one was visited; false if the visitor or the budget ended the run
   */
  boolean enumerate(int[] projection, int[] assumptions, Budget budget, ModelVisitor visitor);

  /** Says that later clauses or assumptions will use this variable. It affects only speed. */
  default void freeze(int variable) {}

  /** Asks the search to try this literal first. It affects only speed and the order of models. */
  default void suggest(int literal) {}

  /** Withdraws every suggestion. Until then each one holds, unless its negation is suggested. */
  default void clearSuggestions() {}

  /** Counts since the solver was made: at least decisions, conflicts and propagations. */
  Map<String, Long> statistics();
}
