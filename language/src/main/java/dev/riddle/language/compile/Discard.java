package dev.riddle.language.compile;

import dev.riddle.solver.cnf.ClauseSink;

/** A sink that keeps nothing. */
final class Discard implements ClauseSink {
  private static final long SOLVER_BYTES_PER_CLAUSE = 64;
  private static final long SOLVER_BYTES_PER_VARIABLE = 256;

  private int variables;

  /** Whether a solver that holds this much has taken enough memory to make sure of the rest. */
  static boolean isWorthRehearsing(Size size) {
    long bytes =
        size.clauses() * SOLVER_BYTES_PER_CLAUSE + size.variables() * SOLVER_BYTES_PER_VARIABLE;
    return bytes > Runtime.getRuntime().maxMemory() / 10;
  }

  @Override
  public int newVariable() {
    return ++variables;
  }

  @Override
  public void addClause(int[] literals, int length) {}
}
