package dev.riddle.solver.query.optimize;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.engine.Outcome;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a model that costs less than the best. The stride doubles while that succeeds, so a wide
 * range of costs is crossed quickly, and a refusal raises the lower bound.
 */
final class BoundSearch implements Technique {
  private final Incumbent incumbent;
  private final List<Penalty> penalties;
  private @Nullable Watchdog watchdog;
  private BigInteger stride = BigInteger.ONE;

  BoundSearch(Incumbent incumbent, List<Penalty> penalties) {
    this.incumbent = incumbent;
    this.penalties = penalties;
  }

  /** About how many clauses the next call would add. */
  long setUpSize() {
    return watchdog != null ? 0 : Watchdog.size(penalties, incumbent.cost());
  }

  /** Assumptions that allow no cost above {@code bound}, which is at most the best cost. */
  int[] atMost(BigInteger bound) {
    if (watchdog == null) {
      watchdog = new Watchdog(incumbent.solver(), penalties, incumbent.cost());
    }
    return watchdog.atMost(bound);
  }

  @Override
  public void advance(long conflicts, Budget budget) {
    BigInteger halfGap = incumbent.cost().subtract(incumbent.lowerBound()).shiftRight(1);
    stride = stride.min(halfGap).max(BigInteger.ONE);
    BigInteger bound = incumbent.cost().subtract(stride);
    int[] assumptions = atMost(bound);
    incumbent.steerTowardsBest();
    Outcome outcome = incumbent.solve(assumptions, conflicts, budget);
    if (outcome == Outcome.UNSATISFIABLE) {
      incumbent.raiseLowerBound(bound.add(BigInteger.ONE));
    }
    stride = outcome == Outcome.SATISFIABLE ? stride.shiftLeft(1) : stride.shiftRight(2);
  }
}
