package dev.riddle.solver.query.count;

import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.cnf.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The unchanging part of a formula: its constraints, and where each literal occurs. A clause is an
 * inequality whose weights and degree are 1.
 */
final class ConstraintIndex {
  private final Inequality[] constraints;
  private final int[][] occurrences;
  private final int[][] occurrenceWeights;
  private final boolean[] projected;

  ConstraintIndex(CountingProblem problem) {
    projected = new boolean[problem.formula().variableCount() + 1];
    for (int variable : problem.projection()) {
      projected[variable] = true;
    }
    List<Inequality> all = normalizedClauses(problem);
    all.addAll(problem.inequalities());
    constraints = all.toArray(Inequality[]::new);
    occurrences = new int[2 * projected.length][];
    occurrenceWeights = new int[occurrences.length][];
    listOccurrences();
  }

  /** A literal's place in an array that has one for both signs. */
  static int slot(int literal) {
    return literal > 0 ? 2 * literal : 1 - 2 * literal;
  }

  /** Without tautologies and repeated literals, which would upset the sums kept for each. */
  private static List<Inequality> normalizedClauses(CountingProblem problem) {
    Cnf formula = problem.formula();
    List<Inequality> clauses = new ArrayList<>();
    Map<Integer, int[]> onesByLength = new HashMap<>();
    int[] lastSeenIn = new int[2 * formula.variableCount() + 2];
    IntList literals = new IntList();
    for (int number = 1; number <= problem.ownClauses(); number++) {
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
        int[] ones = onesByLength.computeIfAbsent(literals.size(), ConstraintIndex::ones);
        clauses.add(new Inequality(literals.toArray(), ones, 1));
      }
    }
    return clauses;
  }

  private static int[] ones(int length) {
    int[] ones = new int[length];
    Arrays.fill(ones, 1);
    return ones;
  }

  private void listOccurrences() {
    int[] unfilled = new int[occurrences.length];
    for (Inequality constraint : constraints) {
      for (int literal : constraint.literals()) {
        unfilled[slot(literal)]++;
      }
    }
    Arrays.setAll(occurrences, slot -> new int[unfilled[slot]]);
    Arrays.setAll(occurrenceWeights, slot -> new int[unfilled[slot]]);
    for (int constraint = constraints.length - 1; constraint >= 0; constraint--) {
      int[] literals = literals(constraint);
      for (int i = 0; i < literals.length; i++) {
        int slot = slot(literals[i]);
        occurrences[slot][--unfilled[slot]] = constraint;
        occurrenceWeights[slot][unfilled[slot]] = constraints[constraint].weights()[i];
      }
    }
  }

  int variableCount() {
    return projected.length - 1;
  }

  int constraintCount() {
    return constraints.length;
  }

  Inequality constraint(int constraint) {
    return constraints[constraint];
  }

  int[] literals(int constraint) {
    return constraints[constraint].literals();
  }

  int[] constraintsWith(int literal) {
    return occurrences[slot(literal)];
  }

  /** The literal's weight in each of its {@link #constraintsWith}. */
  int[] weightsOf(int literal) {
    return occurrenceWeights[slot(literal)];
  }

  boolean isProjected(int variable) {
    return projected[variable];
  }
}
