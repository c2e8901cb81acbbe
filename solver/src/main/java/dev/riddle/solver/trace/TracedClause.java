package dev.riddle.solver.trace;

/**
 * A clause of a trace, and where it comes from.
 *
 * @param number from 1: its place in the input or among the derived clauses; 0 for a fact
 */
public record TracedClause(int[] literals, Origin origin, int number) {
  /** Why the clause holds. */
  public enum Origin {
    INPUT,
    LEARNED,
    /** Made by the engine that eliminates variables. */
    RESOLVENT,
    /** It follows from the others, but the search does not store it. */
    UNSTORED
  }

  static TracedClause unstored(int... literals) {
    return new TracedClause(literals, Origin.UNSTORED, 0);
  }
}
