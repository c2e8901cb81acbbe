package dev.riddle.solver.textbook;

import dev.riddle.solver.batch.Clauses;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.cnf.Valuation;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A trail of literals, with counters that show which clauses are open, unit or false under it. */
final class PartialAssignment implements Valuation {
  private final List<int[]> clauses;
  private final IntList trail = new IntList();
  private final IntList levelStarts = new IntList();
  private final Deque<Integer> unitOrFalse = new ArrayDeque<>();

  // By literal.
  private final boolean[] holds;
  private final IntList[] occurrences;
  private final int[] openOccurrences;

  // By clause.
  private final int[] trueLiterals;
  private final int[] falseLiterals;

  PartialAssignment(List<int[]> clauses, int variableCount) {
    this.clauses = clauses;
    holds = new boolean[Clauses.slot(variableCount + 1)];
    occurrences = new IntList[holds.length];
    Arrays.setAll(occurrences, slot -> new IntList());
    openOccurrences = new int[holds.length];
    trueLiterals = new int[clauses.size()];
    falseLiterals = new int[clauses.size()];
    for (int clause = 0; clause < clauses.size(); clause++) {
      for (int literal : clauses.get(clause)) {
        occurrences[Clauses.slot(literal)].add(clause);
      }
      countOpen(clause, 1);
      queueIfShort(clause);
    }
  }

  @Override
  public boolean isTrue(int literal) {
    return holds[Clauses.slot(literal)];
  }

  boolean isOpen(int literal) {
    return !isTrue(literal) && !isTrue(-literal);
  }

  /** The first of these literals that has no value, or 0. */
  int firstOpen(int[] literals) {
    for (int literal : literals) {
      if (isOpen(literal)) {
        return literal;
      }
    }
    return 0;
  }

  /** Whether a clause that is not yet satisfied has this literal. */
  boolean occursInOpenClause(int literal) {
    return openOccurrences[Clauses.slot(literal)] > 0;
  }

  /** A false clause if there is one, or else the oldest unit clause. */
  int @Nullable [] nextUnitOrFalse() {
    while (!unitOrFalse.isEmpty()) {
      int clause = unitOrFalse.removeFirst();
      if (trueLiterals[clause] == 0) {
        return clauses.get(clause);
      }
    }
    return null;
  }

  /** The literal that opened the current level, or 0 on level 0. */
  int lastDecision() {
    return levelStarts.isEmpty() ? 0 : trail.get(levelStarts.get(levelStarts.size() - 1));
  }

  void decide(int literal) {
    levelStarts.add(trail.size());
    assign(literal);
  }

  void assign(int literal) {
    trail.add(literal);
    holds[Clauses.slot(literal)] = true;
    IntList satisfied = occurrences[Clauses.slot(literal)];
    for (int i = 0; i < satisfied.size(); i++) {
      if (trueLiterals[satisfied.get(i)]++ == 0) {
        countOpen(satisfied.get(i), -1);
      }
    }
    IntList shortened = occurrences[Clauses.slot(-literal)];
    for (int i = 0; i < shortened.size(); i++) {
      falseLiterals[shortened.get(i)]++;
      queueIfShort(shortened.get(i));
    }
  }

  /** Takes back the last decision and all that came after it. */
  void undoLevel() {
    int start = levelStarts.removeLast();
    while (trail.size() > start) {
      unassign(trail.removeLast());
    }
    unitOrFalse.clear();
  }

  private void unassign(int literal) {
    holds[Clauses.slot(literal)] = false;
    IntList satisfied = occurrences[Clauses.slot(literal)];
    for (int i = 0; i < satisfied.size(); i++) {
      if (--trueLiterals[satisfied.get(i)] == 0) {
        countOpen(satisfied.get(i), 1);
      }
    }
    IntList shortened = occurrences[Clauses.slot(-literal)];
    for (int i = 0; i < shortened.size(); i++) {
      falseLiterals[shortened.get(i)]--;
    }
  }

  private void countOpen(int clause, int change) {
    for (int literal : clauses.get(clause)) {
      openOccurrences[Clauses.slot(literal)] += change;
    }
  }

  private void queueIfShort(int clause) {
    int notFalse = clauses.get(clause).length - falseLiterals[clause];
    if (notFalse == 0) {
      unitOrFalse.addFirst(clause);
    } else if (notFalse == 1 && trueLiterals[clause] == 0) {
      unitOrFalse.addLast(clause);
    }
  }
}
