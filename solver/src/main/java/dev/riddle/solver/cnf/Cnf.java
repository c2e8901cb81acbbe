package dev.riddle.solver.cnf;

import java.util.Arrays;

/** A stored formula, with its clauses exactly as they were added. */
public final class Cnf implements ClauseSink {
  private final IntList literals = new IntList();
  private final IntList clauseEnds = new IntList();
  private int variableCount;

  @Override
  public int newVariable() {
    return ++variableCount;
  }

  @Override
  public void addClause(int[] clause, int length) {
    for (int i = 0; i < length; i++) {
      literals.add(clause[i]);
      variableCount = Math.max(variableCount, Math.abs(clause[i]));
    }
    clauseEnds.add(literals.size());
  }

  public int variableCount() {
    return variableCount;
  }

  public int clauseCount() {
    return clauseEnds.size();
  }

  /** A copy of the clause at {@code index}, counting from 0. */
  public int[] clause(int index) {
    int start = index == 0 ? 0 : clauseEnds.get(index - 1);
    return Arrays.copyOfRange(literals.backingArray(), start, clauseEnds.get(index));
  }

  /** Writes the formula to a sink that has no variables yet. */
  public void copyTo(ClauseSink sink) {
    for (int i = 0; i < variableCount; i++) {
      sink.newVariable();
    }
    for (int i = 0; i < clauseCount(); i++) {
      sink.addClause(clause(i));
    }
  }
}
