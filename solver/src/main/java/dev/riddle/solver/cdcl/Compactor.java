package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.LiteralLists.START;

import java.util.BitSet;

/**
 * Slides the clauses over the garbage between them, so that they stay close in the cache. It
 * touches only what lies after the first garbage: dropping learned clauses costs nothing for the
 * size of the input.
 */
final class Compactor {
  private static final int GONE = 0;

  private final Formula formula;
  private final Arena arena;
  private final BitSet affectedLiterals = new BitSet();

  Compactor(Formula formula) {
    this.formula = formula;
    arena = formula.arena;
  }

  void compact() {
    int from = formula.firstGarbage;
    if (from >= arena.end) {
      return;
    }
    planMoves(from);
    for (int literal = affectedLiterals.nextSetBit(0);
        literal >= 0;
        literal = affectedLiterals.nextSetBit(literal + 1)) {
      redirectWatches(formula.watches.lists[literal], from);
    }
    affectedLiterals.clear();
    redirectReasons(from);
    move(from);
    formula.firstGarbage = Integer.MAX_VALUE;
  }

  /** Writes each clause's new reference over its search start. */
  private void planMoves(int from) {
    int target = from;
    for (int clause = from; clause < arena.end; clause = arena.next(clause)) {
      affectedLiterals.set(arena.data[clause]);
      affectedLiterals.set(arena.data[clause + 1]);
      if (arena.has(clause, Arena.GARBAGE)) {
        arena.data[clause + Arena.SEARCH_START] = GONE;
      } else {
        arena.data[clause + Arena.SEARCH_START] = target;
        target += arena.size(clause) + Arena.HEADER;
      }
    }
  }

  private int destination(int clause, int from) {
    return clause < from ? clause : arena.data[clause + Arena.SEARCH_START];
  }

  private void redirectWatches(int[] list, int from) {
    int kept = START;
    for (int i = START; i < list[0]; i += 2) {
      int clause = destination(list[i + 1], from);
      if (clause != GONE) {
        list[kept++] = list[i];
        list[kept++] = clause;
      }
    }
    list[0] = kept;
  }

  /** Only a root literal can lose its reason, and it needs none. */
  private void redirectReasons(int from) {
    Trail trail = formula.trail;
    for (int i = 0; i < trail.size; i++) {
      int variable = Literals.variable(trail.literals[i]);
      trail.reasons[variable] = destination(trail.reasons[variable], from);
    }
  }

  private void move(int from) {
    int firstLearned = formula.firstLearned < from ? formula.firstLearned : Integer.MAX_VALUE;
    int target = from;
    int clause = from;
    while (clause < arena.end) {
      int next = arena.next(clause);
      if (!arena.has(clause, Arena.GARBAGE)) {
        int length = arena.size(clause) + Arena.HEADER;
        System.arraycopy(
            arena.data, clause - Arena.HEADER, arena.data, target - Arena.HEADER, length);
        arena.data[target + Arena.SEARCH_START] = 2;
        if (arena.has(target, Arena.LEARNED)) {
          firstLearned = Math.min(firstLearned, target);
        }
        target += length;
      }
      clause = next;
    }
    arena.end = target;
    formula.firstLearned = firstLearned;
  }
}
