package dev.riddle.language.analysis.result;

/** What is known about a model's solutions. */
public enum Status {
  /** There is a solution; with an objective, none is proved optimal. */
  SATISFIABLE,
  UNSATISFIABLE,
  OPTIMAL,
  /** The budget ran out before anything was found. */
  UNKNOWN
}
