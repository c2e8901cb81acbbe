package dev.riddle.solver.cdcl;

import dev.riddle.solver.cnf.IntList;

/**
 * The literals that a call decides before any other (Eén and Sörensson, 2003). The levels of those
 * that it shares with the call before stay on the trail, so a run of similar calls propagates them
 * once.
 */
final class Assumptions {
  private final Trail trail;
  private final DecisionTracer tracer;
  private final Decider decider;
  private final IntList literals = new IntList();

  /** For each of the lowest levels, the index of the assumption that opened it. */
  private final IntList openers = new IntList();

  /** The assumptions before this index are true. */
  private int established;

  Assumptions(Formula formula, Decider decider) {
    trail = formula.trail;
    tracer = new DecisionTracer(formula);
    this.decider = decider;
  }

  int size() {
    return literals.size();
  }

  int get(int index) {
    return literals.get(index);
  }

  void replaceWith(int[] next) {
    int shared = 0;
    while (shared < Math.min(next.length, size()) && next[shared] == get(shared)) {
      shared++;
    }
    truncate(shared);
    for (int i = shared; i < next.length; i++) {
      literals.add(next[i]);
    }
  }

  /** Keeps the first assumptions, and undoes every decision but theirs. */
  void truncate(int size) {
    int level = levels();
    while (level > 0 && openers.get(level - 1) >= size) {
      level--;
    }
    decider.backjump(level);
    openers.truncate(level);
    literals.truncate(size);
    established = Math.min(established, size);
  }

  void add(int literal) {
    literals.add(literal);
  }

  /** Makes an assumption of the lowest free decision. All others must be established. */
  void adoptDecision() {
    openers.add(literals.size());
    literals.add(trail.decision(openers.size()));
    established = literals.size();
  }

  /** How many levels of the trail belong to assumptions. */
  int levels() {
    if (trail.level < openers.size()) {
      established = openers.get(trail.level);
      openers.truncate(trail.level);
    }
    return openers.size();
  }

  /** Whether some assumption is not true yet. It must be asked before every free decision. */
  boolean isPending() {
    levels();
    while (established < literals.size() && trail.values[get(established)] == Trail.TRUE) {
      established++;
    }
    return established < literals.size();
  }

  /** Decides the pending assumption, or returns false if it is false. */
  boolean decidePending() {
    int literal = get(established);
    if (trail.values[literal] == Trail.FALSE) {
      return false;
    }
    openers.add(established++);
    decider.decide(literal);
    return true;
  }

  /** The pending assumption, which is false, and those that made it so. */
  int[] failed() {
    int falsified = get(established);
    IntList core = tracer.decisionsBehind(falsified);
    core.add(falsified);
    return core.toArray();
  }
}
