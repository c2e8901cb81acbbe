package dev.riddle.solver.query.optimize;

import dev.riddle.solver.budget.Budget;

/** One way to narrow the gap between the bounds. */
interface Technique {
  /** Does a small piece of work, with about so many conflicts at most. */
  void advance(long conflicts, Budget budget);
}
