package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.LiteralLists.START;
import static dev.riddle.solver.cdcl.Literals.negate;

import dev.riddle.solver.cnf.IntList;
import java.util.function.IntUnaryOperator;

/**
 * One pass over all clauses at the root, which drops what is satisfied or false there, replaces
 * literals by their equivalents, and builds the watches anew.
 */
final class Rewriter {
  private final Formula formula;
  private final Trail trail;
  private final Arena arena;
  private final IntUnaryOperator replacement;
  private final IntList rewritten = new IntList();
  private final boolean[] marked;

  private Rewriter(Formula formula, IntUnaryOperator replacement) {
    this.formula = formula;
    trail = formula.trail;
    arena = formula.arena;
    this.replacement = replacement;
    marked = new boolean[formula.literalLimit()];
  }

  static void clean(Formula formula) {
    substitute(formula, IntUnaryOperator.identity());
  }

  static void substitute(Formula formula, IntUnaryOperator replacement) {
    new Rewriter(formula, replacement).run();
  }

  private void run() {
    formula.weight = 0;
    for (int literal = Literals.FIRST; literal < formula.literalLimit(); literal++) {
      formula.watches.clear(literal);
      siftBinaries(literal);
    }
    for (int clause = Arena.FIRST; clause < arena.end; clause = arena.next(clause)) {
      if (!arena.has(clause, Arena.GARBAGE)) {
        rewrite(clause);
      }
    }
    new Compactor(formula).compact();
    for (int clause = Arena.FIRST; clause < arena.end; clause = arena.next(clause)) {
      arena.data[clause + Arena.SEARCH_START] = 2;
      formula.watch(clause);
      formula.weight += arena.has(clause, Arena.LEARNED) ? 0 : arena.size(clause);
    }
  }

  private boolean stays(int literal) {
    return trail.values[literal] == Trail.OPEN && replacement.applyAsInt(literal) == literal;
  }

  /** Drops repeated binary clauses, and moves those that will change into the arena. */
  private void siftBinaries(int literal) {
    int[] list = formula.binaries.lists[literal];
    boolean literalStays = stays(literal);
    int kept = START;
    for (int i = START; i < list[0]; i++) {
      int other = list[i];
      if (marked[other]) {
        if (literal < other) {
          formula.proof.deleteBinary(literal, other);
        }
      } else if (literalStays && stays(other)) {
        marked[other] = true;
        list[kept++] = other;
      } else if (literal < other) {
        arena.addBinary(literal, other);
      }
    }
    list[0] = kept;
    for (int i = START; i < kept; i++) {
      marked[list[i]] = false;
    }
    formula.weight += kept - START;
  }

  private void rewrite(int clause) {
    if (arena.size(clause) > 2 && staysWhole(clause)) {
      return;
    }
    if (!collectLiterals(clause)) {
      formula.delete(clause);
    } else if (rewritten.size() < 2) {
      formula.learnShort(rewritten);
      formula.delete(clause);
    } else {
      if (!staysWhole(clause)) {
        formula.replace(clause, rewritten);
      }
      if (rewritten.size() == 2) {
        formula.add(rewritten.backingArray(), 2);
        formula.discard(clause);
      }
    }
  }

  private boolean staysWhole(int clause) {
    for (int at = clause; at < clause + arena.size(clause); at++) {
      if (!stays(arena.data[at])) {
        return false;
      }
    }
    return true;
  }

  /** Returns false if the clause is satisfied, or is learned and has a removed variable. */
  private boolean collectLiterals(int clause) {
    rewritten.clear();
    boolean needed = true;
    for (int at = clause; needed && at < clause + arena.size(clause); at++) {
      int literal = replacement.applyAsInt(arena.data[at]);
      if (trail.values[literal] > Trail.OPEN || marked[negate(literal)]) {
        needed = false;
      } else if (trail.values[literal] == Trail.OPEN && !marked[literal]) {
        marked[literal] = true;
        rewritten.add(literal);
      }
    }
    for (int i = 0; i < rewritten.size(); i++) {
      marked[rewritten.get(i)] = false;
    }
    return needed;
  }
}
