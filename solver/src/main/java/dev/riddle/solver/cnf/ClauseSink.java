package dev.riddle.solver.cnf;

/** Takes variables and clauses: a solver, a stored formula, a counter. */
public interface ClauseSink {
  /** Returns the next unused variable, counting from 1. */
  int newVariable();

  /**
   * Adds the clause of the first {@code length} literals, which may repeat or clash. The array is
   * neither kept nor changed.
   */
  void addClause(int[] literals, int length);

  default void addClause(int... literals) {
    addClause(literals, literals.length);
  }
}
