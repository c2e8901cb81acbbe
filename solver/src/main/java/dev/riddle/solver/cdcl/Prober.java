package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.negate;
import static dev.riddle.solver.cdcl.Literals.positive;

import dev.riddle.solver.cnf.IntList;

/**
 * Tries both values of a variable. A value that fails is ruled out, what both imply is true, and a
 * literal that follows the variable both ways is equal to it (Le Berre, 2001).
 */
final class Prober {
  private final Formula formula;
  private final Trail trail;
  private final Propagator propagator;
  private boolean[] impliedByTrue = new boolean[0];
  private final IntList consequences = new IntList();
  private int variable;

  Prober(Formula formula) {
    this.formula = formula;
    trail = formula.trail;
    propagator = new Propagator(formula);
  }

  /** Goes on from the variable where the last run stopped. */
  void run(Effort effort) {
    impliedByTrue = new boolean[formula.literalLimit()];
    for (int i = 0; i < trail.variableCount && !effort.isSpent() && !formula.isRefuted(); i++) {
      variable = variable % trail.variableCount + 1;
      if (trail.isOpen(variable)) {
        probe(positive(variable));
        propagator.propagateAtRoot();
      }
    }
  }

  private void probe(int literal) {
    if (!collectConsequences(literal)) {
      return;
    }
    int[] first = consequences.toArray();
    if (!collectConsequences(negate(literal))) {
      return;
    }
    for (int implied : first) {
      impliedByTrue[implied] = true;
    }
    for (int i = 0; i < consequences.size(); i++) {
      int implied = consequences.get(i);
      if (impliedByTrue[implied]) {
        formula.proof.add(new int[] {literal, implied}, 0, 2);
        formula.learnUnit(implied);
        formula.counters.failedLiterals++;
      } else if (impliedByTrue[negate(implied)]) {
        formula.learn(new int[] {literal, implied}, 2, 1);
        formula.learn(new int[] {negate(literal), negate(implied)}, 2, 1);
      }
    }
    for (int implied : first) {
      impliedByTrue[implied] = false;
    }
  }

  /** If the literal fails, learns its negation and returns false. */
  private boolean collectConsequences(int literal) {
    trail.decide(literal);
    boolean fails = propagator.propagate() != Propagator.NO_CONFLICT;
    consequences.clear();
    for (int i = trail.levelStart(1) + 1; i < trail.size; i++) {
      consequences.add(trail.literals[i]);
    }
    trail.backtrack(0);
    if (fails) {
      formula.counters.failedLiterals++;
      formula.learnUnit(negate(literal));
    }
    return !fails;
  }
}
