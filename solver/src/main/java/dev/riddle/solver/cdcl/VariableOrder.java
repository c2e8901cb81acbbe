package dev.riddle.solver.cdcl;

import dev.riddle.solver.cnf.IntList;

/** Picks the variable to decide on. */
interface VariableOrder {
  /** Takes in variables that were just made. The first of them is to be picked first. */
  void add(int[] variables);

  /** Favours the variables that took part in a conflict. */
  void bump(IntList variables);

  /** Told of a variable that is about to be open again. */
  void reopen(int variable);

  /** The best open variable. There must be one. */
  int next();

  /** Whether {@code variable} would be picked before {@code other} if both were open. */
  boolean prefers(int variable, int other);
}
