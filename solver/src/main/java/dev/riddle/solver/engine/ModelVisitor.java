package dev.riddle.solver.engine;

import dev.riddle.solver.cnf.Valuation;

/** Receives the models of an enumeration. */
@FunctionalInterface
public interface ModelVisitor {
  /** Returns whether to go on. The model is valid only during the call. */
  boolean visit(Valuation model);
}
