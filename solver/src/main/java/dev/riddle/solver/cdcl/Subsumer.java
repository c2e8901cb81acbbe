package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.negate;

import dev.riddle.solver.cnf.IntList;

/**
 * Deletes the clauses that contain another, and shortens those that do but for one negated literal
 * (Eén and Biere, 2005). Elimination makes many of both, and gets further without them.
 */
final class Subsumer {
  private static final int MAX_OCCURRENCES = 1000;
  private static final int UNRELATED = -1;

  private final Formula formula;
  private final Arena arena;
  private final Occurrences occurrences;
  private final boolean[] marked;

  Subsumer(Formula formula, Occurrences occurrences) {
    this.formula = formula;
    arena = formula.arena;
    this.occurrences = occurrences;
    marked = new boolean[formula.literalLimit()];
  }

  /** Tries each changed clause against the others, as far as the effort goes. */
  void run(Effort effort) {
    IntList changed = occurrences.changedClauses;
    occurrences.propagate();
    for (int i = 0; i < changed.size() && !formula.isRefuted() && !effort.isSpent(); i++) {
      if (!arena.has(changed.get(i), Arena.GARBAGE)) {
        applyToOthers(changed.get(i), effort);
        occurrences.propagate();
      }
    }
    changed.clear();
  }

  private void applyToOthers(int clause, Effort effort) {
    int rarest = arena.data[clause];
    for (int at = clause + 1; at < clause + arena.size(clause); at++) {
      if (countBoth(arena.data[at]) < countBoth(rarest)) {
        rarest = arena.data[at];
      }
    }
    effort.spend(1);
    if (countBoth(rarest) > MAX_OCCURRENCES) {
      return;
    }
    effort.spend(countBoth(rarest) / 2);
    mark(clause, true);
    applyToAllWith(clause, rarest);
    applyToAllWith(clause, negate(rarest));
    mark(clause, false);
  }

  private int countBoth(int literal) {
    return occurrences.count(literal) + occurrences.count(negate(literal));
  }

  private void mark(int clause, boolean mark) {
    for (int at = clause; at < clause + arena.size(clause); at++) {
      marked[arena.data[at]] = mark;
    }
  }

  private void applyToAllWith(int clause, int literal) {
    int[] others = occurrences.of(literal);
    for (int i = LiteralLists.START, end = others[0]; i < end; i++) {
      int other = others[i];
      if (other != clause && occurrences.mayContain(other, clause)) {
        apply(clause, other);
      }
    }
  }

  private void apply(int clause, int other) {
    int clash = compare(arena.size(clause), other);
    if (clash == Literals.NONE) {
      formula.counters.subsumed++;
      occurrences.delete(other);
    } else if (clash != UNRELATED) {
      formula.counters.strengthened++;
      occurrences.strengthen(other, clash);
    }
  }

  /** The one literal of {@code other} that negates a marked one, if it has all the rest. */
  private int compare(int markedCount, int other) {
    int matches = 0;
    int clash = Literals.NONE;
    for (int at = other; at < other + arena.size(other); at++) {
      int literal = arena.data[at];
      if (marked[literal]) {
        matches++;
      } else if (marked[negate(literal)] && clash == Literals.NONE) {
        matches++;
        clash = literal;
      }
    }
    return matches == markedCount ? clash : UNRELATED;
  }
}
