package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.LiteralLists.START;
import static dev.riddle.solver.cdcl.Literals.negate;
import static dev.riddle.solver.cdcl.Literals.positive;
import static dev.riddle.solver.cdcl.Literals.variable;

import dev.riddle.solver.cnf.IntList;

/**
 * Literals on a cycle of binary clauses are equal, so one can stand for all. That merges the copies
 * that circuits are full of, and lets what is learned about one hold for the others. The cycles are
 * the strongly connected components of Tarjan (1972).
 */
final class EquivalentLiterals {
  private static final int FINISHED = Integer.MAX_VALUE;

  private final Formula formula;
  private final int[] representatives;

  /** By literal: 0 before its visit, and then the earliest visit that it is known to reach. */
  private final int[] reach;

  private final IntList unfinished = new IntList();

  /** The depth-first path, with each literal's visit number and next edge. */
  private final IntList path = new IntList();

  private final IntList visits = new IntList();
  private final IntList nextEdges = new IntList();
  private int visitCount;

  private EquivalentLiterals(Formula formula) {
    this.formula = formula;
    representatives = new int[formula.literalLimit()];
    reach = new int[formula.literalLimit()];
  }

  /** The trail must be at the root and propagated. Returns whether any variable was replaced. */
  static boolean substitute(Formula formula) {
    return new EquivalentLiterals(formula).run();
  }

  private boolean run() {
    for (int literal = Literals.FIRST; literal < reach.length; literal++) {
      if (reach[literal] == 0 && formula.trail.values[literal] == Trail.OPEN) {
        explore(literal);
      }
    }
    long before = formula.counters.substituted;
    for (int variable = 1; variable <= formula.trail.variableCount; variable++) {
      if (!formula.isRefuted() && replacement(positive(variable)) != positive(variable)) {
        removeVariable(variable);
      }
    }
    if (formula.counters.substituted == before) {
      return false;
    }
    Rewriter.substitute(formula, this::replacement);
    return true;
  }

  private int replacement(int literal) {
    return representatives[literal] == Literals.NONE ? literal : representatives[literal];
  }

  private void explore(int root) {
    enter(root);
    while (!path.isEmpty()) {
      int top = path.size() - 1;
      int literal = path.get(top);
      int[] implied = formula.binaries.lists[negate(literal)];
      int edge = nextEdges.get(top);
      if (edge == implied[0]) {
        leave();
      } else if (formula.trail.values[implied[edge]] != Trail.OPEN) {
        nextEdges.set(top, edge + 1);
      } else if (reach[implied[edge]] == 0) {
        enter(implied[edge]);
      } else {
        reach[literal] = Math.min(reach[literal], reach[implied[edge]]);
        nextEdges.set(top, edge + 1);
      }
    }
  }

  private void enter(int literal) {
    reach[literal] = ++visitCount;
    path.add(literal);
    visits.add(visitCount);
    nextEdges.add(START);
    unfinished.add(literal);
  }

  private void leave() {
    int literal = path.removeLast();
    nextEdges.removeLast();
    if (reach[literal] != visits.removeLast()) {
      return;
    }
    int start = unfinished.size() - 1;
    int representative = unfinished.get(start);
    while (unfinished.get(start) != literal) {
      representative = better(representative, unfinished.get(--start));
    }
    while (unfinished.size() > start) {
      join(unfinished.removeLast(), representative);
    }
  }

  /** A frozen variable stays anyway. The choice must be the same for the negated component. */
  private int better(int literal, int other) {
    boolean frozen = formula.frozen.get(variable(literal));
    if (frozen != formula.frozen.get(variable(other))) {
      return frozen ? literal : other;
    }
    return Math.min(literal, other);
  }

  private void join(int literal, int representative) {
    reach[literal] = FINISHED;
    if (literal == negate(representative)) {
      formula.learnUnit(representative);
      formula.refute();
    } else if (!formula.frozen.get(variable(literal))) {
      representatives[literal] = representative;
    }
  }

  private void removeVariable(int variable) {
    for (int literal : new int[] {positive(variable), negate(positive(variable))}) {
      int[] implication = {negate(literal), representatives[literal]};
      formula.proof.add(implication, 0, 2);
      formula.removed.keep(implication, 0, 2);
    }
    formula.removed.remove(variable);
    formula.counters.substituted++;
  }
}
