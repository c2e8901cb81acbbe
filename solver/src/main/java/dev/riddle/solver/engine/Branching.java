package dev.riddle.solver.engine;

import dev.riddle.solver.cnf.Valuation;

/** A way to pick decisions that needs to know only the clauses and the current assignment. */
public interface Branching {
  /** Told of each input clause; it may keep the array. */
  void addClause(int[] literals);

  /** Returns an open literal to make true, or 0 if every variable has a value. */
  int choose(Valuation assignment, int variableCount);
}
