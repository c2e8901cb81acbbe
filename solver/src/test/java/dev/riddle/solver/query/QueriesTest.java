package dev.riddle.solver.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cdcl.CdclSolver;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QueriesTest {
  private final Budget budget = Budget.standard();

  @Test
  void queriesInTurnOnOneSolverAgreeWithBruteForce() {
    int cores = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      RandomFormula formula = RandomFormula.of(random, 10, 5 + random.nextInt(20));
      Solver solver = RandomFormula.solverOf(formula.cnf());
      for (int round = 0; round < 6; round++) {
        int[] literals = formula.someLiterals(random, 1 + random.nextInt(10));
        if (formula.modelsWith(literals).isEmpty()) {
          checkCores(formula, solver, literals);
          checkCorrections(formula, solver, literals);
          cores++;
        } else {
          checkBackbone(formula, solver, literals, random);
        }
      }
    }
    assertThat(cores).isBetween(500, 1_900);
  }

  private void checkCores(RandomFormula formula, Solver solver, int[] literals) {
    int[] suspects = Arrays.copyOf(literals, literals.length / 2);
    Core shrunk = new CoreShrinker(solver, new int[0]).shrink(literals, budget, Meter.NONE);
    Core small =
        SmallCore.find(solver, suspects, Literals.except(literals, suspects), budget, Meter.NONE);
    for (Core core : List.of(shrunk, small)) {
      assertThat(core.minimal()).isTrue();
      assertThat(Literals.except(core.literals(), literals)).isEmpty();
      assertThat(formula.modelsWith(core.literals())).isEmpty();
      for (int literal : core.literals()) {
        assertThat(formula.modelsWith(Literals.except(core.literals(), literal))).isNotEmpty();
      }
    }
  }

  private void checkCorrections(RandomFormula formula, Solver solver, int[] literals) {
    int[] expected =
        Arrays.stream(literals)
            .filter(literal -> !formula.modelsWith(Literals.except(literals, literal)).isEmpty())
            .toArray();
    Corrections corrections = Corrections.find(solver, new int[0], literals, budget, Meter.NONE);
    assertThat(corrections.complete()).isTrue();
    assertThat(corrections.repairing()).isEqualTo(expected);
    assertThat(corrections.spare()).isEqualTo(Literals.except(literals, expected));
  }

  private void checkBackbone(
      RandomFormula formula, Solver solver, int[] assumptions, Random random) {
    List<int[]> groups =
        Stream.generate(() -> formula.someLiterals(random, random.nextInt(3))).limit(100).toList();
    List<Valuation> models = formula.modelsWith(assumptions);
    Backbone backbone = Backbone.find(solver, assumptions, groups, budget, Meter.NONE);
    assertThat(backbone.complete()).isTrue();
    for (int i = 0; i < groups.size(); i++) {
      int[] group = groups.get(i);
      assertThat(backbone.forced().get(i))
          .isEqualTo(models.stream().allMatch(model -> Literals.allTrue(group, model)));
    }
  }

  @Test
  void aSpentBudgetLeavesEachQueryUnfinished() {
    Solver solver = new CdclSolver();
    int[] literals = {solver.newVariable(), solver.newVariable(), solver.newVariable()};
    solver.addClause(-1, -2);
    budget.cancel();

    Core core = new CoreShrinker(solver, new int[0]).shrink(literals, budget, Meter.NONE);

    assertThat(core.minimal()).isFalse();
    assertThat(core.literals()).contains(1, 2);
    assertThat(Corrections.find(solver, new int[0], literals, budget, Meter.NONE).complete())
        .isFalse();
    assertThat(Backbone.find(solver, new int[0], List.of(literals), budget, Meter.NONE).complete())
        .isFalse();
  }
}
