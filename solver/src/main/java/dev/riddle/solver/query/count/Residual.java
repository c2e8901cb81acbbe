package dev.riddle.solver.query.count;

import static dev.riddle.solver.query.count.ClauseIndex.slot;

import dev.riddle.solver.cnf.IntList;

/**
 * What is left of a formula under a partial assignment, closed under unit propagation. A variable
 * outside the projection is also set once it is pure. That changes no count, and it wipes out the
 * traces that one-directional encodings keep of earlier decisions, which would defeat the cache.
 */
final class Residual {
  private final ClauseIndex index;
  private final boolean[] assigned;
  private final int[] trueLiterals;
  private final int[] falseLiterals;
  private final int[] openOccurrences;
  private final IntList trail = new IntList();
  private final IntList units = new IntList();
  private final IntList pure = new IntList();
  private boolean conflict;
  private long work;

  Residual(ClauseIndex index) {
    this.index = index;
    assigned = new boolean[index.variableCount() + 1];
    trueLiterals = new int[index.clauseCount()];
    falseLiterals = new int[index.clauseCount()];
    openOccurrences = new int[2 * assigned.length];
    for (int variable = 1; variable < assigned.length; variable++) {
      openOccurrences[slot(variable)] = index.clausesWith(variable).length;
      openOccurrences[slot(-variable)] = index.clausesWith(-variable).length;
    }
  }

  /** Draws what follows before any decision. Returns false on a conflict. */
  boolean start() {
    for (int clause = 0; clause < index.clauseCount(); clause++) {
      noteIfUnit(clause);
    }
    for (int variable = 1; variable < assigned.length; variable++) {
      noteIfAbsent(variable);
      noteIfAbsent(-variable);
    }
    return propagate();
  }

  /** Sets a literal and all that follows. Returns false on a conflict. */
  boolean decide(int literal) {
    set(literal);
    return propagate();
  }

  int mark() {
    return trail.size();
  }

  void undoTo(int mark) {
    while (trail.size() > mark) {
      unset(trail.removeLast());
    }
  }

  boolean isAssigned(int variable) {
    return assigned[variable];
  }

  boolean isSatisfied(int clause) {
    return trueLiterals[clause] > 0;
  }

  boolean isShortened(int clause) {
    return falseLiterals[clause] > 0;
  }

  /** The number of clause visits so far. */
  long work() {
    return work;
  }

  private boolean propagate() {
    while (!conflict && !units.isEmpty()) {
      int clause = units.removeLast();
      if (!isSatisfied(clause)) {
        set(openLiteral(clause));
      }
    }
    while (!conflict && !pure.isEmpty()) {
      int literal = pure.removeLast();
      if (!assigned[Math.abs(literal)]) {
        set(literal);
      }
    }
    boolean consistent = !conflict;
    conflict = false;
    units.clear();
    pure.clear();
    return consistent;
  }

  private int openLiteral(int clause) {
    int[] literals = index.clause(clause);
    int position = 0;
    while (assigned[Math.abs(literals[position])]) {
      position++;
    }
    return literals[position];
  }

  private void set(int literal) {
    assigned[Math.abs(literal)] = true;
    trail.add(literal);
    for (int clause : index.clausesWith(literal)) {
      if (trueLiterals[clause]++ == 0) {
        for (int other : index.clause(clause)) {
          openOccurrences[slot(other)]--;
          noteIfAbsent(other);
        }
        work += index.clause(clause).length;
      }
    }
    for (int clause : index.clausesWith(-literal)) {
      falseLiterals[clause]++;
      noteIfUnit(clause);
    }
    work += index.clausesWith(literal).length + index.clausesWith(-literal).length;
  }

  private void unset(int literal) {
    assigned[Math.abs(literal)] = false;
    for (int clause : index.clausesWith(literal)) {
      if (--trueLiterals[clause] == 0) {
        for (int other : index.clause(clause)) {
          openOccurrences[slot(other)]++;
        }
      }
    }
    for (int clause : index.clausesWith(-literal)) {
      falseLiterals[clause]--;
    }
  }

  private void noteIfUnit(int clause) {
    if (!isSatisfied(clause)) {
      int open = index.clause(clause).length - falseLiterals[clause];
      conflict |= open == 0;
      if (open == 1) {
        units.add(clause);
      }
    }
  }

  private void noteIfAbsent(int literal) {
    if (openOccurrences[slot(literal)] == 0 && !index.isProjected(Math.abs(literal))) {
      pure.add(-literal);
    }
  }
}
