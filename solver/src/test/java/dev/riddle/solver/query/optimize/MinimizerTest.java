package dev.riddle.solver.query.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import dev.riddle.solver.query.Literals;
import dev.riddle.solver.query.RandomFormula;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MinimizerTest {
  private static final int VARIABLES = 10;

  private final Budget budget = Budget.standard();

  /** A formula, assumptions and penalties whose weights are alike, varied or huge. */
  private record Problem(RandomFormula formula, int[] assumptions, List<Penalty> penalties) {
    static Problem of(int seed) {
      Random random = new Random(seed);
      RandomFormula formula = RandomFormula.of(random, VARIABLES, 5 + random.nextInt(20));
      int bits = new int[] {0, 2, 6, 70}[seed % 4];
      List<Penalty> penalties = new ArrayList<>();
      for (int i = random.nextInt(14); i >= 0; i--) {
        BigInteger weight = new BigInteger(bits, random).add(BigInteger.ONE);
        penalties.add(new Penalty(formula.someLiterals(random, 1)[0], weight));
      }
      return new Problem(formula, formula.someLiterals(random, random.nextInt(2)), penalties);
    }

    BigInteger cost(Valuation model) {
      return penalties.stream()
          .filter(penalty -> model.isTrue(penalty.literal()))
          .map(Penalty::weight)
          .reduce(BigInteger.ZERO, BigInteger::add);
    }

    List<BigInteger> increasingCosts() {
      return formula.modelsWith(assumptions).stream().map(this::cost).sorted().toList();
    }
  }

  @Test
  void findsTheOptimumAndLeavesJustTheOptimalModels() {
    for (int seed = 0; seed < 1_000; seed++) {
      Problem problem = Problem.of(seed);
      List<BigInteger> costs = problem.increasingCosts();
      Solver solver = RandomFormula.solverOf(problem.formula().cnf());
      Minimizer minimizer =
          new Minimizer(solver, problem.assumptions(), problem.penalties(), problem::cost);

      Outcome outcome = minimizer.minimize(budget, () -> {});

      assertThat(outcome).isEqualTo(costs.isEmpty() ? Outcome.UNSATISFIABLE : Outcome.SATISFIABLE);
      if (!costs.isEmpty()) {
        assertThat(minimizer.lowerBound()).isEqualTo(costs.get(0));
        assertThat(costsUnder(minimizer.optimalAssumptions(), solver, problem))
            .isEqualTo(costs.stream().filter(costs.get(0)::equals).toList());
      }
      assertThat(costsUnder(problem.assumptions(), solver, problem)).isEqualTo(costs);
    }
  }

  @Test
  void coresAndBoundsEachProveTheOptimumAlone() {
    for (int seed = 0; seed < 1_000; seed++) {
      Problem problem = Problem.of(seed / 2);
      Solver solver = RandomFormula.solverOf(problem.formula().cnf());
      Incumbent incumbent = new Incumbent(solver, problem.assumptions(), problem::cost);
      Technique technique =
          seed % 2 == 0
              ? new CoreSearch(incumbent, problem.penalties())
              : new BoundSearch(incumbent, problem.penalties());
      if (incumbent.solve(new int[0], Long.MAX_VALUE, budget) == Outcome.SATISFIABLE) {
        while (incumbent.lowerBound().compareTo(incumbent.cost()) < 0) {
          technique.advance(1_000, budget);
        }
        assertThat(incumbent.lowerBound()).isEqualTo(problem.increasingCosts().get(0));
      }
    }
  }

  @Test
  void theWatchdogAllowsJustTheCostsWithinItsBound() {
    for (int seed = 0; seed < 200; seed++) {
      Problem problem = Problem.of(seed);
      List<BigInteger> costs = problem.increasingCosts();
      if (costs.isEmpty()) {
        continue;
      }
      Solver solver = RandomFormula.solverOf(problem.formula().cnf());
      BigInteger median = costs.get(costs.size() / 2);
      Watchdog watchdog = new Watchdog(solver, problem.penalties(), median);
      for (BigInteger bound : List.of(median, costs.get(0), median.shiftRight(1))) {
        int[] assumptions = Literals.concat(problem.assumptions(), watchdog.atMost(bound));
        assertThat(costsUnder(assumptions, solver, problem))
            .isEqualTo(costs.stream().filter(cost -> cost.compareTo(bound) <= 0).toList());
      }
    }
  }

  private List<BigInteger> costsUnder(int[] assumptions, Solver solver, Problem problem) {
    List<BigInteger> costs = new ArrayList<>();
    int[] variables = IntStream.rangeClosed(1, VARIABLES).toArray();
    solver.enumerate(variables, assumptions, budget, model -> costs.add(problem.cost(model)));
    Collections.sort(costs);
    return costs;
  }
}
