package dev.riddle.solver.encode.circuit;

/** A node that writes its own clauses, in the form that suits the truth value demanded of it. */
@FunctionalInterface
public interface Condition {
  void enforce(boolean holds, Demand demand);
}
