package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.negate;

import dev.riddle.solver.cnf.IntList;

/** The clauses that would replace those of one variable. */
final class Resolvents {
  private static final int MAX_SIZE = 100;

  /**
   * Few clauses are no gain if they are far longer, as when a long clause meets many short ones.
   */
  private static final int MAX_LITERAL_FACTOR = 3;

  private static final int SPARE_LITERALS = 100;

  private final Arena arena;
  private final Gates gates;
  private final boolean[] marked;

  /** Each clause ends with {@link Literals#NONE}. */
  private final IntList literals = new IntList();

  private int count;

  Resolvents(Formula formula) {
    arena = formula.arena;
    gates = new Gates(formula);
    marked = new boolean[formula.literalLimit()];
  }

  /** Resolves on the pivot. Returns false if that gives too many clauses, or one too long. */
  boolean collect(int pivot, int[] with, int[] against, int limit, Effort effort) {
    literals.clear();
    count = 0;
    boolean defined = gates.flagDefinition(pivot, with, against);
    int literalLimit = MAX_LITERAL_FACTOR * (totalSize(with) + totalSize(against)) + SPARE_LITERALS;
    boolean fits = true;
    for (int i = 0; i < with.length && fits; i++) {
      effort.spend(1L + against.length);
      fits =
          resolveWithAll(pivot, with[i], against, defined)
              && count <= limit
              && literals.size() - count <= literalLimit;
    }
    unflag(with);
    unflag(against);
    return fits;
  }

  private int totalSize(int[] clauses) {
    int total = 0;
    for (int clause : clauses) {
      total += arena.size(clause);
    }
    return total;
  }

  private void unflag(int[] clauses) {
    for (int clause : clauses) {
      arena.clear(clause, Arena.GATE);
    }
  }

  private boolean resolveWithAll(int pivot, int clause, int[] others, boolean defined) {
    mark(clause, pivot, true);
    boolean fits = true;
    for (int i = 0; i < others.length && fits; i++) {
      if (!defined || arena.has(clause, Arena.GATE) != arena.has(others[i], Arena.GATE)) {
        fits = resolve(pivot, clause, others[i]);
      }
    }
    mark(clause, pivot, false);
    return fits;
  }

  private void mark(int clause, int pivot, boolean mark) {
    for (int at = clause; at < clause + arena.size(clause); at++) {
      marked[arena.data[at]] = mark;
    }
    marked[pivot] = false;
  }

  private boolean resolve(int pivot, int clause, int other) {
    int[] data = arena.data;
    int start = literals.size();
    for (int at = other; at < other + arena.size(other); at++) {
      int literal = data[at];
      if (marked[negate(literal)]) {
        literals.truncate(start);
        return true;
      }
      if (!marked[literal] && literal != negate(pivot)) {
        literals.add(literal);
      }
    }
    for (int at = clause; at < clause + arena.size(clause); at++) {
      if (data[at] != pivot) {
        literals.add(data[at]);
      }
    }
    boolean fits = literals.size() - start <= MAX_SIZE;
    literals.add(Literals.NONE);
    count++;
    return fits;
  }

  void addTo(Occurrences occurrences) {
    IntList clause = new IntList();
    for (int i = 0; i < literals.size(); i++) {
      if (literals.get(i) == Literals.NONE) {
        occurrences.add(clause);
        clause.clear();
      } else {
        clause.add(literals.get(i));
      }
    }
  }
}
