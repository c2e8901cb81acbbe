package dev.riddle.solver.query.optimize;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import dev.riddle.solver.query.Literals;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the techniques share: the solver, the best model so far, and the lower bound. */
final class Incumbent {
  private final Solver solver;
  private final int[] base;
  private final Function<Valuation, BigInteger> appraiser;
  private final BitSet bestModel = new BitSet();
  private final int problemVariables;
  private @Nullable BigInteger cost;
  private BigInteger lowerBound = BigInteger.ZERO;

  Incumbent(Solver solver, int[] base, Function<Valuation, BigInteger> appraiser) {
    this.solver = solver;
    this.base = base;
    this.appraiser = appraiser;
    problemVariables = solver.variableCount();
  }

  Solver solver() {
    return solver;
  }

  /** The assumptions that every model must meet. */
  int[] base() {
    return base;
  }

  /** Solves under the base and more assumptions, and keeps the model if it is the best so far. */
  Outcome solve(int[] assumptions, long conflicts, Budget budget) {
    Outcome outcome = solver.solveWithin(conflicts, Literals.concat(base, assumptions), budget);
    if (outcome == Outcome.SATISFIABLE) {
      BigInteger found = appraiser.apply(solver);
      if (cost == null || found.compareTo(cost) < 0) {
        cost = found;
        for (int variable = 1; variable <= problemVariables; variable++) {
          bestModel.set(variable, solver.isTrue(variable));
        }
      }
    }
    return outcome;
  }

  boolean exists() {
    return cost != null;
  }

  BigInteger cost() {
    return Objects.requireNonNull(cost);
  }

  boolean isTrue(int literal) {
    return bestModel.get(Math.abs(literal)) == (literal > 0);
  }

  BigInteger lowerBound() {
    return lowerBound;
  }

  void raiseLowerBound(BigInteger bound) {
    lowerBound = lowerBound.max(bound);
  }

  /** Better models tend to lie near the best one (Demirović, Chu and Stuckey 2018). */
  void steerTowardsBest() {
    for (int variable = 1; variable <= problemVariables; variable++) {
      solver.suggest(bestModel.get(variable) ? variable : -variable);
    }
  }
}
