package dev.riddle.solver.query.count;

import dev.riddle.solver.cnf.Cnf;
import java.util.List;

/**
 * A formula, and the different variables whose assignments are counted.
 *
 * @param ownClauses the clauses after the first so many merely encode the inequalities. The search
 *     takes those as they are, because a partial sum is a far better cache key than the state of
 *     any encoding.
 * @param projection in an order that is worth trying, besides that of the variables' numbers
 */
public record CountingProblem(
    Cnf formula, int ownClauses, List<Inequality> inequalities, int[] projection) {

  /** A problem of clauses alone. */
  public CountingProblem(Cnf formula, int[] projection) {
    this(formula, formula.clauseCount(), List.of(), projection);
  }
}
