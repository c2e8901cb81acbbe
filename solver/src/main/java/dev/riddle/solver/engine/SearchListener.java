package dev.riddle.solver.engine;

/** Observes a search. Literals are as in DIMACS, and the listener may keep the arrays. */
public interface SearchListener {
  /** Opens the next decision level. */
  default void decide(int literal) {}

  default void propagate(int literal, int[] reason) {}

  /** Sets a literal whose negation occurs in no open clause. */
  default void pure(int literal) {}

  default void conflict(int[] clause) {}

  default void learn(int[] clause) {}

  /** Undoes every level above {@code level}, after learning. */
  default void backjump(int level) {}

  /** Undoes the last decision and asserts its negation, {@code literal}, on the level below. */
  default void backtrack(int literal) {}

  /** Undoes every decision. */
  default void restart() {}

  /** Adds the resolvent of two clauses, in an engine that works by resolution alone. */
  default void resolve(int[] left, int[] right, int[] resolvent) {}

  default void forget(int[] clause) {}

  /** The formula has no model. */
  default void fail() {}
}
