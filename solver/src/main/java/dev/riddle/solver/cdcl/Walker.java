package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.LiteralLists.START;
import static dev.riddle.solver.cdcl.Literals.negate;
import static dev.riddle.solver.cdcl.Literals.positive;
import static dev.riddle.solver.cdcl.Literals.variable;

import dev.riddle.solver.cnf.IntList;
import java.util.SplittableRandom;

/**
 * Local search from the saved phases: flips a literal of a false clause, more likely one that
 * breaks few others (probSAT, by Balint and Schöning, 2012). Its best assignment becomes the saved
 * phases. It finds models of random and loosely constrained formulas that CDCL alone would miss for
 * hours.
 */
final class Walker {
  private static final int MAX_BREAKS = 64;

  /** How strongly each broken clause counts against a flip, by average clause size. */
  private static final double[] BASES = {2, 2, 2, 2.5, 2.85, 3.7, 5.1, 7.4};

  private final Trail trail;
  private final byte[] phases;
  private final SplittableRandom random;
  private final double[] weights = new double[MAX_BREAKS + 1];

  /** The open literals of the clauses that the trail does not satisfy, end to end. */
  private final IntList literals = new IntList();

  private final IntList starts = new IntList();
  private final LiteralLists clausesWith = new LiteralLists();
  private final boolean[] isTrue;

  /** By variable, the number of clauses that only it satisfies. */
  private final int[] breaks;

  /** Two slots a clause: how many literals are true, and the XOR of their variables. */
  private final int[] support;

  private final IntList falseClauses = new IntList();
  private final int[] falsePlaces;

  /** Literals on the trail keep their values. */
  Walker(Formula formula, byte[] phases, SplittableRandom random) {
    trail = formula.trail;
    this.phases = phases;
    this.random = random;
    clausesWith.grow(trail.capacity());
    isTrue = new boolean[formula.literalLimit()];
    breaks = new int[trail.capacity()];
    copyClauses(formula);
    support = new int[2 * starts.size()];
    falsePlaces = new int[starts.size()];
    int averageSize = Math.round((float) literals.size() / starts.size());
    for (int broken = 0; broken <= MAX_BREAKS; broken++) {
      weights[broken] = StrictMath.pow(BASES[Math.min(averageSize, BASES.length - 1)], -broken);
    }
    startFromPhases();
  }

  private void copyClauses(Formula formula) {
    starts.add(0);
    int[] pair = new int[2];
    for (int literal = Literals.FIRST; literal < isTrue.length; literal++) {
      int[] list = formula.binaries.lists[literal];
      for (int i = START; i < list[0]; i++) {
        pair[0] = literal;
        pair[1] = list[i];
        if (literal < list[i]) {
          copyClause(pair, 0, 2);
        }
      }
    }
    Arena arena = formula.arena;
    for (int clause = Arena.FIRST; clause < arena.end; clause = arena.next(clause)) {
      if (!arena.has(clause, Arena.LEARNED | Arena.GARBAGE)) {
        copyClause(arena.data, clause, arena.size(clause));
      }
    }
  }

  private void copyClause(int[] source, int from, int size) {
    for (int at = from; at < from + size; at++) {
      if (trail.values[source[at]] == Trail.TRUE) {
        return;
      }
    }
    for (int at = from; at < from + size; at++) {
      if (trail.values[source[at]] == Trail.OPEN) {
        literals.add(source[at]);
        clausesWith.add(source[at], starts.size() - 1);
      }
    }
    starts.add(literals.size());
  }

  private void startFromPhases() {
    for (int clause = 0; clause < starts.size() - 1; clause++) {
      addFalse(clause);
    }
    for (int variable = 1; variable <= trail.variableCount; variable++) {
      int literal = positive(variable);
      makeTrue(phases[variable] == Trail.TRUE ? literal : negate(literal));
    }
  }

  /** Returns the number of flips. */
  long walk(Effort effort) {
    IntList sinceBest = new IntList();
    int fewestFalse = falseClauses.size();
    long flips = 0;
    for (; !falseClauses.isEmpty() && !effort.isSpent(); flips++) {
      int literal = pickLiteral(falseClauses.get(random.nextInt(falseClauses.size())));
      makeTrue(literal);
      makeFalse(negate(literal));
      effort.spend(2 + (clausesWith.size(literal) + clausesWith.size(negate(literal))) / 4);
      if (sinceBest.size() < trail.variableCount) {
        sinceBest.add(variable(literal));
      }
      if (falseClauses.size() < fewestFalse) {
        fewestFalse = falseClauses.size();
        savePhases(sinceBest);
      }
    }
    return flips;
  }

  /** A full list has missed some flips, so then all variables are saved. */
  private void savePhases(IntList flipped) {
    boolean all = flipped.size() == trail.variableCount;
    for (int i = 0; i < flipped.size(); i++) {
      int variable = all ? i + 1 : flipped.get(i);
      phases[variable] = isTrue[positive(variable)] ? Trail.TRUE : Trail.FALSE;
    }
    flipped.clear();
  }

  private int pickLiteral(int clause) {
    int last = starts.get(clause + 1) - 1;
    double total = 0;
    for (int at = starts.get(clause); at <= last; at++) {
      total += weight(literals.get(at));
    }
    double rest = total * random.nextDouble();
    for (int at = starts.get(clause); at < last; at++) {
      rest -= weight(literals.get(at));
      if (rest < 0) {
        return literals.get(at);
      }
    }
    return literals.get(last);
  }

  private double weight(int literal) {
    return weights[Math.min(MAX_BREAKS, breaks[variable(literal)])];
  }

  private void makeTrue(int literal) {
    isTrue[literal] = true;
    int variable = variable(literal);
    int[] clauses = clausesWith.lists[literal];
    for (int i = START, end = clauses[0]; i < end; i++) {
      int slot = 2 * clauses[i];
      int trueBefore = support[slot]++;
      if (trueBefore == 0) {
        breaks[variable]++;
        removeFalse(clauses[i]);
      } else if (trueBefore == 1) {
        breaks[support[slot + 1]]--;
      }
      support[slot + 1] ^= variable;
    }
  }

  private void makeFalse(int literal) {
    isTrue[literal] = false;
    int variable = variable(literal);
    int[] clauses = clausesWith.lists[literal];
    for (int i = START, end = clauses[0]; i < end; i++) {
      int slot = 2 * clauses[i];
      int trueAfter = --support[slot];
      support[slot + 1] ^= variable;
      if (trueAfter == 0) {
        breaks[variable]--;
        addFalse(clauses[i]);
      } else if (trueAfter == 1) {
        breaks[support[slot + 1]]++;
      }
    }
  }

  private void addFalse(int clause) {
    falsePlaces[clause] = falseClauses.size();
    falseClauses.add(clause);
  }

  private void removeFalse(int clause) {
    int last = falseClauses.removeLast();
    if (last != clause) {
      falseClauses.set(falsePlaces[clause], last);
      falsePlaces[last] = falsePlaces[clause];
    }
  }
}
