package dev.riddle.solver.cdcl;

import dev.riddle.solver.cnf.IntList;

/**
 * Translates between the caller's literals, as in DIMACS, and those inside. The numbers of their
 * variables differ once the solver has added variables of its own.
 */
final class Numbering {
  private final IntList insideOf = new IntList();

  /** An added variable has its place among the added ones, with a minus sign. */
  private final IntList outsideOf = new IntList();

  private int addedCount;

  Numbering() {
    insideOf.add(0);
    outsideOf.add(0);
  }

  /** How many variables the caller has. */
  int count() {
    return insideOf.size() - 1;
  }

  /** Numbers the next variable inside, as the caller's next one or as the solver's own. */
  void append(boolean callers) {
    if (callers) {
      insideOf.add(outsideOf.size());
    }
    outsideOf.add(callers ? count() : - ++addedCount);
  }

  int inside(int literal) {
    return Literals.positive(insideOf.get(Math.abs(literal))) | literal >>> 31;
  }

  /** Added variables, which only a proof shows, come after the caller's. */
  int outside(int literal) {
    int entry = outsideOf.get(Literals.variable(literal));
    int variable = entry > 0 ? entry : count() - entry;
    return (literal & 1) == 0 ? variable : -variable;
  }

  int[] outside(int[] literals, int from, int length) {
    int[] result = new int[length];
    for (int i = 0; i < length; i++) {
      result[i] = outside(literals[from + i]);
    }
    return result;
  }
}
