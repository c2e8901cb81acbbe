package dev.riddle.solver.batch;

import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.cnf.Valuation;
import java.util.Arrays;
import java.util.List;

/** Clauses as sets of literals. */
public final class Clauses {
  private Clauses() {}

  /** Whether the clause has both literals of some variable. */
  public static boolean isTautology(int[] clause) {
    int[] sorted = sortedSet(clause);
    return Arrays.stream(sorted).anyMatch(literal -> Arrays.binarySearch(sorted, -literal) >= 0);
  }

  /** The different literals in increasing order: the same array for equal clauses. */
  public static int[] sortedSet(int[] clause) {
    int[] sorted = clause.clone();
    Arrays.sort(sorted);
    int size = 0;
    for (int literal : sorted) {
      if (size == 0 || sorted[size - 1] != literal) {
        sorted[size++] = literal;
      }
    }
    return size == sorted.length ? sorted : Arrays.copyOf(sorted, size);
  }

  public static boolean contains(int[] clause, int literal) {
    for (int member : clause) {
      if (member == literal) {
        return true;
      }
    }
    return false;
  }

  public static boolean isSatisfied(int[] clause, Valuation assignment) {
    for (int literal : clause) {
      if (assignment.isTrue(literal)) {
        return true;
      }
    }
    return false;
  }

  /** The literals of both clauses but those of the variable {@code pivot}, as a sorted set. */
  public static int[] resolve(int[] left, int[] right, int pivot) {
    IntList literals = new IntList();
    for (int[] parent : List.of(left, right)) {
      for (int literal : parent) {
        if (Math.abs(literal) != pivot) {
          literals.add(literal);
        }
      }
    }
    return sortedSet(literals.toArray());
  }

  /** A literal's place in a table that has two entries for each variable, and two to spare. */
  public static int slot(int literal) {
    return literal > 0 ? 2 * literal : 1 - 2 * literal;
  }
}
