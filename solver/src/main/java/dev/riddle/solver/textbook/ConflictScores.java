package dev.riddle.solver.textbook;

import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Branching;
import java.util.Arrays;

/**
 * Branching rules that prefer the variables of recent conflicts. DPLL learns no clause, so here
 * they see only the clause that became false.
 */
final class ConflictScores implements Branching {
  private static final double DECAY = 0.95;

  private final boolean moveToFront;
  private double[] scores = new double[0];
  private long bumps;

  private ConflictScores(boolean moveToFront) {
    this.moveToFront = moveToFront;
  }

  /** A conflict adds to its variables' scores, and all scores fade (Moskewicz et al., 2001). */
  static Branching vsids() {
    return new ConflictScores(false);
  }

  /** A conflict moves its variables to the front of a queue (Ryan, 2004). */
  static Branching vmtf() {
    return new ConflictScores(true);
  }

  @Override
  public void addClause(int[] literals) {
    for (int literal : literals) {
      reserve(Math.abs(literal));
    }
  }

  private void reserve(int variable) {
    if (variable >= scores.length) {
      scores = Arrays.copyOf(scores, 2 * variable + 1);
    }
  }

  void bump(int[] falseClause) {
    if (moveToFront) {
      for (int literal : falseClause) {
        scores[Math.abs(literal)] = (double) ++bumps;
      }
    } else {
      Arrays.setAll(scores, variable -> scores[variable] * DECAY);
      for (int literal : falseClause) {
        scores[Math.abs(literal)] += 1;
      }
    }
  }

  @Override
  public int choose(Valuation assignment, int variableCount) {
    reserve(variableCount);
    int best = 0;
    for (int variable = 1; variable <= variableCount; variable++) {
      boolean open = !assignment.isTrue(variable) && !assignment.isTrue(-variable);
      if (open && (best == 0 || scores[variable] > scores[best])) {
        best = variable;
      }
    }
    return best;
  }
}
