package dev.riddle.solver.query.count;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cdcl.CdclSolver;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.engine.Solver;
import dev.riddle.solver.query.Literals;
import dev.riddle.solver.query.RandomFormula;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ComponentCounterTest {
  private final Budget budget = Budget.standard();

  @Test
  void smallFormulasAgreeWithBruteForce() {
    for (int seed = 0; seed < 1_000; seed++) {
      Random random = new Random(seed);
      RandomFormula formula = RandomFormula.of(random, 10, random.nextInt(35));
      int[] projection = someVariables(random, 10, random.nextInt(11));
      long expected =
          formula.models().stream()
              .map(model -> Arrays.toString(Literals.valuesOf(projection, model)))
              .distinct()
              .count();
      checkEveryOrder(new CountingProblem(formula.cnf(), projection), expected);
    }
  }

  @Test
  void formulasLargeEnoughForTheOracleAgreeWithEnumeration() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      Cnf cnf = RandomFormula.clauses(random, 160, 150 + random.nextInt(120));
      int[] projection = someVariables(random, 160, 13);
      long[] expected = {0};
      RandomFormula.solverOf(cnf)
          .enumerate(projection, new int[0], budget, model -> ++expected[0] > 0);
      checkEveryOrder(new CountingProblem(cnf, projection), expected[0]);
    }
  }

  @Test
  void countsWhatEnumerationCannot() {
    Cnf path = new Cnf();
    BigInteger previous = BigInteger.ONE;
    BigInteger fibonacci = BigInteger.TWO;
    for (int node = 1; node < 400; node++) {
      path.addClause(-node, -(node + 1));
      BigInteger next = fibonacci.add(previous);
      previous = fibonacci;
      fibonacci = next;
    }
    int[] nodes = IntStream.rangeClosed(1, 400).toArray();
    Optional<CountingProblem> problem = Optional.of(new CountingProblem(path, nodes));
    ModelCounter counter =
        new ModelCounter(RandomFormula.solverOf(path), () -> problem, CdclSolver::new);

    Count count = counter.count(nodes, new int[0], budget, model -> {}, bound -> {});

    assertThat(count).isEqualTo(new Count(fibonacci, true));
  }

  private static int[] someVariables(Random random, int variables, int count) {
    return Arrays.copyOf(
        Literals.shuffled(IntStream.rangeClosed(1, variables).toArray(), random), count);
  }

  /** The cache is tiny, so that it also forgets. */
  private void checkEveryOrder(CountingProblem problem, long expected) {
    ConstraintIndex index = new ConstraintIndex(problem);
    Solver oracle = RandomFormula.solverOf(problem.formula());
    for (int[] rank : Orders.all(index, problem.projection())) {
      ComponentSearch search = new ComponentSearch(index, rank, new ComponentCache(10_000), oracle);
      BigInteger greatestBound = BigInteger.ZERO;
      while (!search.isFinished()) {
        greatestBound = greatestBound.max(search.lowerBound());
        search.step(budget);
      }
      assertThat(search.lowerBound()).isEqualTo(expected).isGreaterThanOrEqualTo(greatestBound);
    }
  }
}
