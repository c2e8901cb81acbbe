package dev.riddle.solver.cnf;

/** Truth values of literals. */
@FunctionalInterface
public interface Valuation {
  /** In a partial assignment, neither literal of an open variable is true. */
  boolean isTrue(int literal);
}
