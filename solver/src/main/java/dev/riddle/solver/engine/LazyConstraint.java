package dev.riddle.solver.engine;

import dev.riddle.solver.cnf.ClauseSink;
import dev.riddle.solver.cnf.Valuation;

/** A constraint whose clauses are too many to write out, so the search asks for those it breaks. */
public interface LazyConstraint {
  /** Every variable that it reads or puts into a clause. */
  int[] variables();

  /**
   * Adds clauses of the constraint that {@code assignment} makes false, and no variables. A total
   * assignment is accepted if none is added. The search may also ask about a partial one.
   */
  void addViolatedClauses(Valuation assignment, ClauseSink sink);
}
