package dev.riddle.solver.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a search.
 *
 * @param number from 1
 * @param literal the literal that it makes true, or 0
 * @param clauses the clause that it is about, if any. After a resolvent come its two parents, and
 *     after the false clause of a conflict comes the clause learned from it, if any.
 * @param level the decision level after it
 * @param trailSize how many literals are true after it
 * @param graph the implication graph of a conflict, if that was asked for
 */
public record Step(
    long number,
    Rule rule,
    int literal,
    List<TracedClause> clauses,
    int level,
    int trailSize,
    @Nullable ImplicationGraph graph) {
  /** The rules of {@link dev.riddle.solver.engine.SearchListener}. */
  public enum Rule {
    DECIDE,
    PROPAGATE,
    PURE,
    CONFLICT,
    LEARN,
    BACKJUMP,
    BACKTRACK,
    RESTART,
    FORGET,
    RESOLVE,
    FAIL
  }

  public TracedClause clause() {
    return clauses.get(0);
  }
}
