package dev.riddle.solver.query;

import dev.riddle.solver.engine.Solver;

/** A clock for sharing out work that reads the same on every run. */
public final class Effort {
  private Effort() {}

  /** The solver's propagations so far. */
  public static long of(Solver solver) {
    return solver.statistics().getOrDefault("propagations", 0L);
  }
}
