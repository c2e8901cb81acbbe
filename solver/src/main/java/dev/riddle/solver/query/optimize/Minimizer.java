package dev.riddle.solver.query.optimize;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import dev.riddle.solver.query.Effort;
import dev.riddle.solver.query.Literals;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Finds a model of least cost and proves it. Three techniques take turns, by counted effort, so
 * that every run goes the same way: cores raise the lower bound, trades find better models early,
 * and a bound on the sum does either where cores are weak. It adds only definitions to the solver,
 * and can go on after its budget ran out.
 */
public final class Minimizer {
  private static final long FEWEST_CONFLICTS = 1_000;

  /** Effort is counted in propagations. */
  private static final long EFFORT_PER_CALL = 200;

  private static final long EFFORT_PER_ALLOWED_CONFLICT = 2_000;
  private static final long EFFORT_PER_CLAUSE = 20;
  private static final long TRADE_BIAS = 3;
  private static final long HEAD_START_OF_CORES = 300_000;

  private final Incumbent incumbent;
  private final CoreSearch cores;
  private final BoundSearch bounds;
  private final Turns coreTurns;
  private final Turns tradeTurns;
  private final Turns boundTurns;

  /** The effort that a technique has had. */
  private static final class Turns {
    final Technique technique;
    long effort;
    long effortSinceGain;

    Turns(Technique technique) {
      this.technique = technique;
    }
  }

  /**
   * Prepares a search; it solves nothing yet.
   *
   * @param appraiser sees each model and gives its cost. That may be less than the weight of its
   *     true penalties, if another model that means the same has just that weight.
   */
  public Minimizer(
      Solver solver,
      int[] assumptions,
      List<Penalty> penalties,
      Function<Valuation, BigInteger> appraiser) {
    incumbent = new Incumbent(solver, assumptions, appraiser);
    cores = new CoreSearch(incumbent, penalties);
    bounds = new BoundSearch(incumbent, penalties);
    coreTurns = new Turns(cores);
    tradeTurns = new Turns(new TradeSearch(incumbent, penalties));
    boundTurns = new Turns(bounds);
    for (Penalty penalty : penalties) {
      solver.freeze(Math.abs(penalty.literal()));
      solver.suggest(-penalty.literal());
    }
  }

  /** Satisfiable means that the cheapest model that the appraiser saw is optimal. */
  public Outcome minimize(Budget budget, Runnable onTurn) {
    return searchUntil(() -> false, budget, onTurn);
  }

  /** Whether a model costs at most {@code limit}. It searches no further than it takes to tell. */
  public Outcome reaches(BigInteger limit, Budget budget) {
    BooleanSupplier reached = () -> incumbent.cost().compareTo(limit) <= 0;
    BooleanSupplier settled = () -> reached.getAsBoolean() || lowerBound().compareTo(limit) > 0;
    Outcome outcome = searchUntil(settled, budget, () -> {});
    return outcome == Outcome.SATISFIABLE && !reached.getAsBoolean()
        ? Outcome.UNSATISFIABLE
        : outcome;
  }

  public BigInteger lowerBound() {
    return incumbent.lowerBound();
  }

  /** Once the optimum is proved: assumptions that leave exactly the optimal models. */
  public int[] optimalAssumptions() {
    BigInteger optimum = incumbent.cost();
    int[] optimal =
        cores.bound().equals(optimum) ? cores.assumptionsAtBound() : bounds.atMost(optimum);
    return Literals.concat(incumbent.base(), optimal);
  }

  private Outcome searchUntil(BooleanSupplier settled, Budget budget, Runnable onTurn) {
    if (!incumbent.exists()) {
      Outcome first = incumbent.solve(new int[0], Long.MAX_VALUE, budget);
      incumbent.solver().clearSuggestions();
      if (first != Outcome.SATISFIABLE) {
        return first;
      }
    }
    while (lowerBound().compareTo(incumbent.cost()) < 0 && !settled.getAsBoolean()) {
      if (budget.isSpent()) {
        return Outcome.UNKNOWN;
      }
      take(next(budget), budget);
      onTurn.run();
    }
    return Outcome.SATISFIABLE;
  }

  /** Trades get most of the effort while they find better models, and little after that. */
  private Turns next(Budget budget) {
    long trades =
        tradeTurns.effort / TRADE_BIAS
            + TRADE_BIAS * Math.max(0, tradeTurns.effortSinceGain - tradeTurns.effort / 4);
    if (trades < coreTurns.effort) {
      return tradeTurns;
    }
    if (boundTurns.effort + HEAD_START_OF_CORES >= coreTurns.effort) {
      return coreTurns;
    }
    long size = bounds.setUpSize();
    boolean affordable =
        size < budget.limit(Limit.CLAUSES) / 8 && size * EFFORT_PER_CLAUSE < coreTurns.effort;
    return affordable ? boundTurns : coreTurns;
  }

  private void take(Turns turns, Budget budget) {
    BigInteger cost = incumbent.cost();
    long before = Effort.of(incumbent.solver());
    turns.technique.advance(FEWEST_CONFLICTS + turns.effort / EFFORT_PER_ALLOWED_CONFLICT, budget);
    incumbent.solver().clearSuggestions();
    long effort = Effort.of(incumbent.solver()) - before + EFFORT_PER_CALL;
    turns.effort += effort;
    turns.effortSinceGain = incumbent.cost().equals(cost) ? turns.effortSinceGain + effort : 0;
  }
}
