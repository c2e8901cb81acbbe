package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.negate;

/**
 * Takes clauses from outside at any point of the search, and undoes only as much of the trail as a
 * clause contradicts.
 */
final class ClauseIntake {
  private final Formula formula;
  private final Trail trail;
  private final Decider decider;
  private final Narrator narrator;
  private boolean[] inClause = new boolean[0];

  ClauseIntake(Formula formula, Decider decider, Narrator narrator) {
    this.formula = formula;
    trail = formula.trail;
    this.decider = decider;
    this.narrator = narrator;
  }

  /** The literals must be of variables in use, and are overwritten. */
  void add(int[] literals, int length) {
    int size = formula.isRefuted() ? -1 : withoutRepeats(literals, length);
    if (size < 0) {
      return;
    }
    if (size >= 2 && isOpen(literals, size)) {
      formula.add(literals, size);
    } else if (narrator.isListening()) {
      addUnderTrail(literals, size);
    } else if (!isTrueAtRoot(literals, size)) {
      addUnderTrail(literals, withoutFalseAtRoot(literals, size));
    }
  }

  /** Returns the new size, or -1 if the clause has a literal and its negation. */
  private int withoutRepeats(int[] literals, int length) {
    if (inClause.length < trail.values.length) {
      inClause = new boolean[trail.values.length];
    }
    int size = 0;
    boolean clash = false;
    for (int i = 0; i < length; i++) {
      int literal = literals[i];
      clash |= inClause[negate(literal)];
      if (!inClause[literal]) {
        inClause[literal] = true;
        literals[size++] = literal;
      }
    }
    for (int i = 0; i < size; i++) {
      inClause[literals[i]] = false;
    }
    return clash ? -1 : size;
  }

  private boolean isOpen(int[] literals, int size) {
    for (int i = 0; i < size; i++) {
      if (trail.values[literals[i]] != Trail.OPEN) {
        return false;
      }
    }
    return true;
  }

  private boolean isTrueAtRoot(int[] literals, int size) {
    for (int i = 0; i < size; i++) {
      if (trail.values[literals[i]] == Trail.TRUE && trail.levelOf(literals[i]) == 0) {
        return true;
      }
    }
    return false;
  }

  private int withoutFalseAtRoot(int[] literals, int size) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (falseSince(literals[i]) > 0) {
        literals[kept++] = literals[i];
      }
    }
    if (kept > 0 && kept < size) {
      formula.proof.add(literals, 0, kept);
    }
    return kept;
  }

  private void addUnderTrail(int[] literals, int size) {
    if (trail.level > 0) {
      decider.addNewVariables();
    }
    moveLatestTo(0, literals, size);
    moveLatestTo(1, literals, size);
    int latest = size == 0 ? 0 : falseSince(literals[0]);
    int second = size <= 1 ? 0 : falseSince(literals[1]);
    if (latest == 0) {
      decider.backjump(0);
      narrator.conflict(literals, 0, size);
      narrator.fail();
      formula.refute();
      return;
    }
    boolean implies = second < latest;
    if (second != Integer.MAX_VALUE && !holdsBy(literals[0], second)) {
      decider.backjump(implies ? second : second - 1);
    }
    int reason = size == 1 ? Trail.NO_REASON : formula.add(literals, size);
    if (implies && trail.values[literals[0]] == Trail.OPEN) {
      trail.assign(literals[0], reason);
    }
  }

  private boolean holdsBy(int literal, int level) {
    return trail.values[literal] == Trail.TRUE && trail.levelOf(literal) <= level;
  }

  /** The literals that are false last, or not at all, are the ones to watch. */
  private void moveLatestTo(int place, int[] literals, int size) {
    for (int i = place + 1; i < size; i++) {
      int literal = literals[i];
      if (falseSince(literal) > falseSince(literals[place])) {
        literals[i] = literals[place];
        literals[place] = literal;
      }
    }
  }

  private int falseSince(int literal) {
    return trail.values[literal] == Trail.FALSE ? trail.levelOf(literal) : Integer.MAX_VALUE;
  }
}
