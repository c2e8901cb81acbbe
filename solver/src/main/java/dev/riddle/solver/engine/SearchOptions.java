package dev.riddle.solver.engine;

import org.jspecify.annotations.Nullable;

/** The choices of a search. Where one is null, the engine picks. */
public record SearchOptions(
    @Nullable Heuristic heuristic,
    @Nullable Restarts restarts,
    @Nullable Forget forget,
    long seed) {
  public static final SearchOptions STANDARD = new SearchOptions(null, null, null, 0);

  /** How the next decision is picked. */
  public enum Heuristic {
    VSIDS,
    VMTF,
    DLIS,
    JEROSLOW_WANG,
    CLAUSE_WEIGHT,
    RANDOM
  }

  /** When the search starts over. */
  public enum Restarts {
    LUBY,
    GEOMETRIC,
    GLUCOSE,
    NONE
  }

  /** Which learned clauses are dropped. */
  public enum Forget {
    ACTIVITY,
    LBD,
    SIZE,
    RELEVANCE,
    NONE
  }
}
