package dev.riddle.solver.engine;

/** A solver that also obeys constraints given as code. */
public interface LazySolver extends Solver {
  void addLazyConstraint(LazyConstraint constraint);
}
