package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.LiteralLists.START;
import static dev.riddle.solver.cdcl.Literals.negate;
import static dev.riddle.solver.cdcl.Literals.variable;

import dev.riddle.solver.cnf.IntList;
import java.util.Arrays;

/**
 * The formula as elimination needs it: every clause but the learned ones, binary ones included, is
 * in the arena and listed under each of its literals. The lists borrow the memory of the watches,
 * so nothing can be propagated in the usual way until {@link #close}.
 */
final class Occurrences {
  /** While it is not watched, a clause keeps a bit for each of its variables in this slot. */
  private static final int SIGNATURE = Arena.SEARCH_START;

  /** Clauses that were added or shortened, and so may subsume others. */
  final IntList changedClauses = new IntList();

  /** Variables that lost or gained a clause; it may have repeats. */
  final IntList changedVariables = new IntList();

  private final Formula formula;
  private final Trail trail;
  private final Arena arena;
  private final LiteralLists lists;
  private final int[] counts;
  private final IntList remaining = new IntList();
  private int propagated;

  /** The formula must be clean: see {@link Rewriter}. */
  Occurrences(Formula formula) {
    this.formula = formula;
    trail = formula.trail;
    arena = formula.arena;
    lists = formula.watches;
    counts = new int[formula.literalLimit()];
    propagated = trail.size;
    for (int literal = Literals.FIRST; literal < counts.length; literal++) {
      lists.clear(literal);
      moveBinariesToArena(literal);
    }
    for (int clause = Arena.FIRST; clause < arena.end; clause = arena.next(clause)) {
      if (!arena.has(clause, Arena.LEARNED | Arena.GARBAGE)) {
        connect(clause);
      }
    }
  }

  private void moveBinariesToArena(int literal) {
    int[] list = formula.binaries.lists[literal];
    for (int i = START; i < list[0]; i++) {
      if (literal < list[i]) {
        arena.addBinary(literal, list[i]);
      }
    }
    formula.binaries.clear(literal);
  }

  void close() {
    Rewriter.clean(formula);
  }

  int count(int literal) {
    return counts[literal];
  }

  /** The clauses with this literal, laid out as in {@link LiteralLists}. */
  int[] of(int literal) {
    int[] list = lists.lists[literal];
    if (list[0] - START > counts[literal]) {
      int kept = START;
      for (int i = START; i < list[0]; i++) {
        if (!arena.has(list[i], Arena.GARBAGE)) {
          list[kept++] = list[i];
        }
      }
      list[0] = kept;
    }
    return list;
  }

  int[] copyOf(int literal) {
    int[] list = of(literal);
    return Arrays.copyOfRange(list, START, list[0]);
  }

  /** False only if {@code other} lacks some variable of {@code clause}. */
  boolean mayContain(int other, int clause) {
    return (arena.data[clause + SIGNATURE] & ~arena.data[other + SIGNATURE]) == 0;
  }

  private void connect(int clause) {
    for (int at = clause; at < clause + arena.size(clause); at++) {
      lists.add(arena.data[at], clause);
      counts[arena.data[at]]++;
    }
    sign(clause);
  }

  private void sign(int clause) {
    int signature = 0;
    for (int at = clause; at < clause + arena.size(clause); at++) {
      signature |= 1 << (variable(arena.data[at]) % Integer.SIZE);
    }
    arena.data[clause + SIGNATURE] = signature;
    changedClauses.add(clause);
  }

  /** Adds a clause that follows from the others. */
  void add(IntList literals) {
    if (literals.size() < 2) {
      formula.learnShort(literals);
      return;
    }
    formula.proof.add(literals.backingArray(), 0, literals.size());
    connect(arena.add(literals.backingArray(), literals.size()));
    for (int i = 0; i < literals.size(); i++) {
      changedVariables.add(variable(literals.get(i)));
    }
  }

  void delete(int clause) {
    uncount(clause);
    formula.delete(clause);
  }

  /** Takes out a clause of the variable that is removed next. */
  void setAside(int clause) {
    uncount(clause);
    formula.removed.keep(arena.data, clause, arena.size(clause));
    formula.discard(clause);
  }

  private void uncount(int clause) {
    for (int at = clause; at < clause + arena.size(clause); at++) {
      counts[arena.data[at]]--;
      changedVariables.add(variable(arena.data[at]));
    }
  }

  /** Drops a literal that the clause follows without. */
  void strengthen(int clause, int literal) {
    remaining.clear();
    for (int at = clause; at < clause + arena.size(clause); at++) {
      if (arena.data[at] != literal) {
        remaining.add(arena.data[at]);
      }
    }
    // A new clause saves searching the literal's list for the old one.
    add(remaining);
    delete(clause);
  }

  /** Applies new units to the clauses. */
  void propagate() {
    while (propagated < trail.size && !formula.isRefuted()) {
      int literal = trail.literals[propagated++];
      for (int clause : copyOf(literal)) {
        delete(clause);
      }
      for (int clause : copyOf(negate(literal))) {
        strengthen(clause, negate(literal));
      }
    }
  }
}
