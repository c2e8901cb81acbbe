package dev.riddle.solver.textbook;

import dev.riddle.solver.batch.Clauses;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Branching;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/** Branching rules that score each literal by the open clauses in which it occurs. */
final class ClauseScores implements Branching {
  private final List<int[]> clauses = new ArrayList<>();
  private final IntToDoubleFunction weightByLength;
  private final DoubleBinaryOperator combineSigns;

  private ClauseScores(IntToDoubleFunction weightByLength, DoubleBinaryOperator combineSigns) {
    this.weightByLength = weightByLength;
    this.combineSigns = combineSigns;
  }

  /** The literal in the most open clauses (Marques-Silva, 1999). */
  static Branching dlis() {
    return new ClauseScores(length -> 1, Math::max);
  }

  /** The literal with the greatest sum of 2^-length over them (Jeroslow and Wang, 1990). */
  static Branching jeroslowWang() {
    return new ClauseScores(length -> Math.scalb(1.0, -length), Math::max);
  }

  /** The variable in the most open clauses, with its more common sign. */
  static Branching clauseWeight() {
    return new ClauseScores(length -> 1, Double::sum);
  }

  @Override
  public void addClause(int[] literals) {
    clauses.add(literals);
  }

  @Override
  public int choose(Valuation assignment, int variableCount) {
    double[] scores = literalScores(assignment, variableCount);
    int best = 0;
    double bestScore = -1;
    for (int variable = 1; variable <= variableCount; variable++) {
      double positive = scores[Clauses.slot(variable)];
      double negative = scores[Clauses.slot(-variable)];
      double score = combineSigns.applyAsDouble(positive, negative);
      if (score > bestScore && !assignment.isTrue(variable) && !assignment.isTrue(-variable)) {
        best = positive >= negative ? variable : -variable;
        bestScore = score;
      }
    }
    return best;
  }

  private double[] literalScores(Valuation assignment, int variableCount) {
    double[] scores = new double[Clauses.slot(variableCount + 1)];
    for (int[] clause : clauses) {
      if (!Clauses.isSatisfied(clause, assignment)) {
        double weight = weightByLength.applyAsDouble(openLength(clause, assignment));
        for (int literal : clause) {
          scores[Clauses.slot(literal)] += weight;
        }
      }
    }
    return scores;
  }

  private static int openLength(int[] clause, Valuation assignment) {
    int length = 0;
    for (int literal : clause) {
      if (!assignment.isTrue(-literal)) {
        length++;
      }
    }
    return length;
  }
}
