package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.variable;

import dev.riddle.solver.cnf.IntList;

/** Follows reasons back to the decisions that they rest on. */
final class DecisionTracer {
  private final Trail trail;
  private final Arena arena;
  private final IntList reached = new IntList();
  private final IntList decisions = new IntList();
  private boolean[] seen = new boolean[0];

  DecisionTracer(Formula formula) {
    trail = formula.trail;
    arena = formula.arena;
  }

  /** The decisions that gave the literal its value. The list lasts until the next call. */
  IntList decisionsBehind(int literal) {
    start();
    reach(literal);
    return trace();
  }

  /** The decisions that made the clause false. */
  IntList decisionsBehindClause(int clause) {
    start();
    reachClause(clause);
    return trace();
  }

  private void start() {
    if (seen.length < trail.capacity()) {
      seen = new boolean[trail.capacity()];
    }
    reached.clear();
    decisions.clear();
  }

  private IntList trace() {
    for (int i = 0; i < reached.size(); i++) {
      int variable = reached.get(i);
      int reason = trail.reasons[variable];
      if (reason == Trail.NO_REASON) {
        decisions.add(trail.literals[trail.positions[variable]]);
      } else if (reason < 0) {
        reach(-reason);
      } else {
        reachClause(reason);
      }
    }
    for (int i = 0; i < reached.size(); i++) {
      seen[reached.get(i)] = false;
    }
    return decisions;
  }

  private void reachClause(int clause) {
    for (int at = clause; at < clause + arena.size(clause); at++) {
      reach(arena.data[at]);
    }
  }

  private void reach(int literal) {
    int variable = variable(literal);
    if (!seen[variable] && trail.levels[variable] > 0) {
      seen[variable] = true;
      reached.add(variable);
    }
  }
}
