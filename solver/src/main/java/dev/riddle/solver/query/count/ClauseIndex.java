package dev.riddle.solver.query.count;

import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.cnf.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The unchanging part of a formula: its clauses, and where each literal occurs. */
final class ClauseIndex {
  private final int[][] clauses;
  private final int[][] occurrences;
  private final boolean[] projected;

  ClauseIndex(CountingProblem problem) {
    Cnf formula = problem.formula();
    projected = new boolean[formula.variableCount() + 1];
    for (int variable : problem.projection()) {
      projected[variable] = true;
    }
    clauses = normalized(formula);
    occurrences = occurrencesIn(clauses, 2 * projected.length);
  }

  /** A literal's place in an array that has one for both signs. */
  static int slot(int literal) {
    return literal > 0 ? 2 * literal : 1 - 2 * literal;
  }

  /** Without tautologies and repeated literals, which would upset the counts kept per clause. */
  private static int[][] normalized(Cnf formula) {
    List<int[]> clauses = new ArrayList<>();
    int[] lastSeenIn = new int[2 * formula.variableCount() + 2];
    IntList literals = new IntList();
    for (int number = 1; number <= formula.clauseCount(); number++) {
      literals.clear();
      boolean tautology = false;
      for (int literal : formula.clause(number - 1)) {
        tautology |= lastSeenIn[slot(-literal)] == number;
        if (lastSeenIn[slot(literal)] != number) {
          lastSeenIn[slot(literal)] = number;
          literals.add(literal);
        }
      }
      if (!tautology) {
        clauses.add(literals.toArray());
      }
    }
    return clauses.toArray(int[][]::new);
  }

  private static int[][] occurrencesIn(int[][] clauses, int slots) {
    int[] unfilled = new int[slots];
    for (int[] clause : clauses) {
      for (int literal : clause) {
        unfilled[slot(literal)]++;
      }
    }
    int[][] occurrences = new int[slots][];
    Arrays.setAll(occurrences, slot -> new int[unfilled[slot]]);
    for (int clause = clauses.length - 1; clause >= 0; clause--) {
      for (int literal : clauses[clause]) {
        occurrences[slot(literal)][--unfilled[slot(literal)]] = clause;
      }
    }
    return occurrences;
  }

  int variableCount() {
    return projected.length - 1;
  }

  int clauseCount() {
    return clauses.length;
  }

  int[] clause(int clause) {
    return clauses[clause];
  }

  int[] clausesWith(int literal) {
    return occurrences[slot(literal)];
  }

  boolean isProjected(int variable) {
    return projected[variable];
  }
}
