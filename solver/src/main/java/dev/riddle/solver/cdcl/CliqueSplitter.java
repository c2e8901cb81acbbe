package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.LiteralLists.START;
import static dev.riddle.solver.cdcl.Literals.negate;
import static dev.riddle.solver.cdcl.Literals.positive;

import dev.riddle.solver.cnf.IntList;
import java.util.Arrays;

/**
 * Finds at-most-one constraints that were written out pair by pair, and halves them with a new
 * variable that says which half is meant (a case of the bounded variable addition of Manthey, Heule
 * and Biere, 2012). One learned clause can then speak of a whole half, which makes counting
 * arguments such as the pigeonhole principle exponentially shorter.
 */
final class CliqueSplitter {
  private static final int LEAST_SIZE = 6;

  /** A clique that is a small part of what its literals exclude only slows propagation if split. */
  private static final double LEAST_SHARE = 0.4;

  private final Formula formula;
  private final LiteralLists binaries;
  private boolean[] marked = new boolean[0];

  /** By literal, the first long clause with its negation. */
  private final long[] origins;

  private CliqueSplitter(Formula formula) {
    this.formula = formula;
    binaries = formula.binaries;
    origins = new long[formula.literalLimit()];
    Arena arena = formula.arena;
    for (int clause = Arena.FIRST; clause < arena.end; clause = arena.next(clause)) {
      for (int at = clause; at < clause + arena.size(clause); at++) {
        if (origins[negate(arena.data[at])] == 0) {
          origins[negate(arena.data[at])] = clause;
        }
      }
    }
  }

  /** The formula must be clean: see {@link Rewriter}. */
  static void run(Formula formula, Effort effort) {
    CliqueSplitter splitter = new CliqueSplitter(formula);
    for (int literal = Literals.FIRST; literal < splitter.origins.length; literal++) {
      if (formula.binaries.size(literal) >= LEAST_SIZE - 1 && !effort.isSpent()) {
        splitter.splitCliqueOf(literal, effort);
      }
    }
  }

  private void splitCliqueOf(int literal, Effort effort) {
    IntList clique = growClique(literal, effort);
    long degrees = 0;
    for (int i = 0; i < clique.size(); i++) {
      degrees += binaries.size(clique.get(i));
    }
    if (clique.size() >= LEAST_SIZE && clique.size() - 1 >= LEAST_SHARE * degrees / clique.size()) {
      // Literals of the same long clause get the same place in their cliques, so the halves line
      // up.
      new KeySorter().sort(clique, origins);
      split(clique.toArray());
    }
  }

  /** Literals of which every two make a binary clause; it gives up once too few are left. */
  private IntList growClique(int literal, Effort effort) {
    IntList clique = new IntList();
    clique.add(literal);
    IntList candidates = new IntList();
    int[] partners = binaries.lists[literal];
    for (int i = partners[0] - 1; i >= START; i--) {
      if (partners[i] < origins.length) {
        candidates.add(partners[i]);
      }
    }
    double wanted = Math.max(LEAST_SIZE, LEAST_SHARE * binaries.size(literal));
    while (!candidates.isEmpty() && clique.size() + candidates.size() >= wanted) {
      int member = candidates.removeLast();
      clique.add(member);
      effort.spend(1 + (binaries.size(member) + candidates.size()) / 4);
      keepPartnersOf(member, candidates);
    }
    return clique;
  }

  private void keepPartnersOf(int member, IntList candidates) {
    int[] partners = binaries.lists[member];
    mark(partners, START, partners[0], true);
    int kept = 0;
    for (int i = 0; i < candidates.size(); i++) {
      if (marked[candidates.get(i)]) {
        candidates.set(kept++, candidates.get(i));
      }
    }
    candidates.truncate(kept);
    mark(partners, START, partners[0], false);
  }

  private void mark(int[] literals, int from, int to, boolean mark) {
    if (marked.length < formula.literalLimit()) {
      marked = new boolean[formula.trail.values.length];
    }
    for (int i = from; i < to; i++) {
      marked[literals[i]] = mark;
    }
  }

  /** Each half makes a smaller clique with one literal of the new variable. */
  private void split(int[] clique) {
    if (clique.length < LEAST_SIZE) {
      return;
    }
    int selector = positive(formula.addOwnVariable());
    int[] first = Arrays.copyOfRange(clique, 0, clique.length / 2);
    int[] second = Arrays.copyOfRange(clique, first.length, clique.length);
    int[] firstClique = join(first, selector);
    int[] secondClique = join(second, negate(selector));
    dropPairs(first, second);
    dropPairs(second, first);
    split(firstClique);
    split(secondClique);
  }

  private int[] join(int[] half, int selector) {
    for (int literal : half) {
      formula.learn(new int[] {selector, literal}, 2, 1);
    }
    int[] clique = Arrays.copyOf(half, half.length + 1);
    clique[half.length] = selector;
    return clique;
  }

  private void dropPairs(int[] half, int[] otherHalf) {
    mark(otherHalf, 0, otherHalf.length, true);
    for (int literal : half) {
      int[] partners = binaries.lists[literal];
      int kept = START;
      for (int i = START; i < partners[0]; i++) {
        if (!marked[partners[i]]) {
          partners[kept++] = partners[i];
        } else if (literal < partners[i]) {
          formula.proof.deleteBinary(literal, partners[i]);
        }
      }
      partners[0] = kept;
    }
    mark(otherHalf, 0, otherHalf.length, false);
  }
}
