package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.variable;

import dev.riddle.solver.cnf.IntList;
import java.util.Arrays;

/**
 * Drops each literal of a learned clause that the others imply through their reasons (Sörensson and
 * Biere, 2009). That is often a third of them, and shorter clauses propagate sooner and faster.
 */
final class Minimizer {
  private static final int MAX_DEPTH = 200;
  private static final byte UNKNOWN = 0;
  private static final byte IMPLIED = 1;
  private static final byte NOT_IMPLIED = 2;
  private static final int NO_LITERAL = Integer.MAX_VALUE;

  private final Trail trail;
  private final Arena arena;
  private final IntList marked = new IntList();
  private byte[] marks = new byte[1];

  /** By level, the first trail position in the clause. Nothing before it can be implied. */
  private int[] earliest = new int[1];

  Minimizer(Formula formula) {
    trail = formula.trail;
    arena = formula.arena;
  }

  void grow() {
    marks = new byte[trail.capacity()];
    earliest = new int[trail.capacity()];
    Arrays.fill(earliest, NO_LITERAL);
  }

  /** Keeps the first literal in its place. */
  void minimize(IntList clause) {
    for (int i = 1; i < clause.size(); i++) {
      int variable = variable(clause.get(i));
      int level = trail.levels[variable];
      earliest[level] = Math.min(earliest[level], trail.positions[variable]);
      mark(variable, IMPLIED);
    }
    int kept = 1;
    for (int i = 1; i < clause.size(); i++) {
      if (!isReasonImplied(variable(clause.get(i)), 0)) {
        clause.set(kept++, clause.get(i));
      }
    }
    clause.truncate(kept);
  }

  void clearMarks() {
    for (int i = 0; i < marked.size(); i++) {
      marks[marked.get(i)] = UNKNOWN;
      earliest[trail.levels[marked.get(i)]] = NO_LITERAL;
    }
    marked.clear();
  }

  boolean isImplied(int variable, int depth) {
    if (marks[variable] != UNKNOWN) {
      return marks[variable] == IMPLIED;
    }
    if (trail.levels[variable] == 0) {
      return true;
    }
    boolean implied = depth < MAX_DEPTH && isReasonImplied(variable, depth);
    mark(variable, implied ? IMPLIED : NOT_IMPLIED);
    return implied;
  }

  private boolean isReasonImplied(int variable, int depth) {
    if (trail.positions[variable] <= earliest[trail.levels[variable]]) {
      return false;
    }
    int reason = trail.reasons[variable];
    if (reason < 0) {
      return isImplied(variable(-reason), depth + 1);
    }
    int[] data = arena.data;
    for (int at = reason, end = reason + arena.size(reason); at < end; at++) {
      int other = variable(data[at]);
      if (other != variable && !isImplied(other, depth + 1)) {
        return false;
      }
    }
    return true;
  }

  private void mark(int variable, byte mark) {
    marks[variable] = mark;
    marked.add(variable);
  }
}
