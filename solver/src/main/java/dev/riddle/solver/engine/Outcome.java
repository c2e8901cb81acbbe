package dev.riddle.solver.engine;

/** The answer to one call of a solver. */
public enum Outcome {
  SATISFIABLE,
  UNSATISFIABLE,
  /** The budget ran out first. */
  UNKNOWN
}
