package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.negate;
import static dev.riddle.solver.cdcl.Literals.variable;

import dev.riddle.solver.cnf.IntList;
import java.util.Arrays;

/**
 * Replaces all literals that a learned clause has on one level by that level's unique implication
 * point, where that brings in no new level (Fleury and Biere, 2021).
 */
final class Shrinker {
  private final Trail trail;
  private final Arena arena;
  private final Minimizer minimizer;
  private final IntList positions = new IntList();
  private final IntList reached = new IntList();
  private boolean[] seen = new boolean[1];

  Shrinker(Formula formula, Minimizer minimizer) {
    trail = formula.trail;
    arena = formula.arena;
    this.minimizer = minimizer;
  }

  void grow() {
    seen = new boolean[trail.capacity()];
  }

  /** The minimizer must still have its marks for the clause. The first literal keeps its place. */
  void shrink(IntList clause) {
    positions.clear();
    for (int i = 1; i < clause.size(); i++) {
      positions.add(trail.positions[variable(clause.get(i))]);
    }
    Arrays.sort(positions.backingArray(), 0, positions.size());
    clause.truncate(1);
    for (int end = positions.size(); end > 0; ) {
      int level = trail.levelOf(trail.literals[positions.get(end - 1)]);
      int start = end - 1;
      while (start > 0 && positions.get(start - 1) >= trail.levelStart(level)) {
        start--;
      }
      int point = end - start == 1 ? Literals.NONE : implicationPoint(start, end, level);
      if (point != Literals.NONE) {
        clause.add(negate(point));
      } else {
        for (int i = end - 1; i >= start; i--) {
          clause.add(negate(trail.literals[positions.get(i)]));
        }
      }
      end = start;
    }
  }

  private int implicationPoint(int start, int end, int level) {
    for (int i = start; i < end; i++) {
      reach(trail.literals[positions.get(i)], level);
    }
    int point = Literals.NONE;
    int resolved = 0;
    for (int position = positions.get(end - 1); ; position--) {
      int literal = trail.literals[position];
      if (!seen[variable(literal)]) {
        continue;
      }
      if (++resolved == reached.size()) {
        point = literal;
        break;
      }
      if (!reachReason(trail.reasons[variable(literal)], level)) {
        break;
      }
    }
    while (!reached.isEmpty()) {
      seen[reached.removeLast()] = false;
    }
    return point;
  }

  private boolean reachReason(int reason, int level) {
    if (reason < 0) {
      return reach(-reason, level);
    }
    for (int at = reason; at < reason + arena.size(reason); at++) {
      if (!reach(arena.data[at], level)) {
        return false;
      }
    }
    return true;
  }

  /** Returns false for a literal of a lower level that the clause does not imply. */
  private boolean reach(int literal, int level) {
    int variable = variable(literal);
    if (trail.levels[variable] != level) {
      return minimizer.isImplied(variable, 0);
    }
    if (!seen[variable]) {
      seen[variable] = true;
      reached.add(variable);
    }
    return true;
  }
}
