package dev.riddle.solver.query.count;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.engine.Solver;
import dev.riddle.solver.query.Effort;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Counts with several searches at once, one for each order of the variables. They share a cache,
 * and the one that has accounted for the most models gets most of the effort.
 */
public final class ComponentCounter {
  /** What one propagation of a solver costs, in visits of constraints. */
  static final long PROPAGATION = 12;

  private static final long TURN = 200_000;
  private static final long LEADER_TURN = 5 * TURN;
  private static final int STEPS_BETWEEN_POLLS = 8;

  private final List<ComponentSearch> searches = new ArrayList<>();
  private final Solver oracle;
  private ComponentSearch leader;
  private BigInteger lowerBound = BigInteger.ZERO;
  private int turn;

  ComponentCounter(CountingProblem problem, Solver oracle) {
    this.oracle = oracle;
    problem.formula().copyTo(oracle);
    Arrays.stream(problem.projection()).forEach(oracle::freeze);
    ConstraintIndex index = new ConstraintIndex(problem);
    ComponentCache cache = new ComponentCache(Runtime.getRuntime().maxMemory() / 3);
    for (int[] rank : Orders.all(index, problem.projection())) {
      searches.add(new ComponentSearch(index, rank, cache, oracle));
    }
    leader = searches.get(0);
  }

  /** Counts by components alone. The oracle is a new solver. */
  public static Count count(CountingProblem problem, Solver oracle, Budget budget) {
    ComponentCounter counter = new ComponentCounter(problem, oracle);
    while (!counter.soFar().exact() && !budget.isSpent()) {
      counter.advance(budget);
    }
    return counter.soFar();
  }

  Count soFar() {
    return new Count(lowerBound, leader.isFinished());
  }

  /** The effort so far, in visits of constraints. */
  long work() {
    long work = PROPAGATION * Effort.of(oracle);
    for (ComponentSearch search : searches) {
      work += search.work();
    }
    return work;
  }

  /** Lets the next search run for a moment. */
  void advance(Budget budget) {
    ComponentSearch search = searches.get(turn);
    turn = (turn + 1) % searches.size();
    long limit = work() + (search == leader ? LEADER_TURN : TURN);
    while (!search.isFinished() && work() < limit && !budget.isSpent()) {
      for (int i = 0; i < STEPS_BETWEEN_POLLS && !search.isFinished(); i++) {
        search.step(budget);
      }
    }
    BigInteger bound = search.lowerBound();
    if (search.isFinished() || bound.compareTo(lowerBound) > 0) {
      leader = search;
      lowerBound = bound;
    }
  }
}
