package dev.riddle.solver.textbook;

import dev.riddle.solver.engine.Branching;
import dev.riddle.solver.engine.SearchOptions.Heuristic;

/** The branching rules, in their plain forms: each decision looks at the whole formula. */
public final class Heuristics {
  private Heuristics() {}

  public static Branching create(Heuristic heuristic, long seed) {
    return switch (heuristic) {
      case VSIDS -> ConflictScores.vsids();
      case VMTF -> ConflictScores.vmtf();
      case DLIS -> ClauseScores.dlis();
      case JEROSLOW_WANG -> ClauseScores.jeroslowWang();
      case CLAUSE_WEIGHT -> ClauseScores.clauseWeight();
      case RANDOM -> new RandomBranching(seed);
    };
  }
}
