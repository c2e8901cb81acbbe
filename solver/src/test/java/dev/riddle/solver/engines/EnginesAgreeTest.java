package dev.riddle.solver.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.engine.ModelVisitor;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.SearchOptions;
import dev.riddle.solver.engine.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EnginesAgreeTest {
  private static final int[] NONE = {};

  @Test
  void allChoicesEnumerateTheSameModels() {
    Random random = new Random(1);
    for (int round = 0; round < 250; round++) {
      int variables = 1 + random.nextInt(9);
      Cnf formula = Samples.untidy(random, variables);
      boolean all = random.nextInt(3) == 0;
      int[] projection =
          IntStream.rangeClosed(1, variables).filter(v -> all || random.nextBoolean()).toArray();
      int[] assumptions = Samples.literals(random, variables, random.nextInt(3));
      Set<Integer> expected = Samples.models(formula, projection, assumptions);
      for (EngineChoice choice : Samples.allChoices()) {
        Solver solver = choice.get();
        formula.copyTo(solver);
        List<Integer> found = new ArrayList<>();
        ModelVisitor collect =
            model ->
                Samples.isModel(formula, assumptions, model)
                    && found.add(Samples.mask(model, projection));
        assertThat(solver.enumerate(projection, assumptions, Budget.standard(), collect)).isTrue();
        found.sort(null);
        assertThat(found).as("%s, round %d", choice, round).isEqualTo(List.copyOf(expected));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void answersStayRightAsClausesAndAssumptionsComeAndGo(Engine engine) {
    Random random = new Random(2);
    for (int round = 0; round < 60; round++) {
      Cnf formula = Samples.of(new int[] {8, -8});
      Solver solver = solver(engine, formula);
      for (int call = 0; call < 25; call++) {
        int[] clause = Samples.literals(random, 8, 2 + random.nextInt(2));
        formula.addClause(clause);
        solver.addClause(clause);
        int[] assumptions = Samples.literals(random, 8, random.nextInt(4));
        if (solver.solve(assumptions, Budget.standard()) == Outcome.SATISFIABLE) {
          assertThat(Samples.isModel(formula, assumptions, solver)).isTrue();
        } else {
          assertThat(Samples.models(formula, NONE, solver.failedAssumptions())).isEmpty();
          assertThat(Samples.models(formula, NONE, assumptions)).isEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void stopsAtTheDeadlineAndAtTheConflictBound(Engine engine) {
    Solver solver = solver(engine, Samples.pigeons(14));
    Budget brief = Budget.standard().withTimeout(Duration.ofMillis(30));
    assertThat(solver.solve(NONE, brief)).isEqualTo(Outcome.UNKNOWN);
    assertThat(solver.solveWithin(50, NONE, Budget.standard())).isEqualTo(Outcome.UNKNOWN);
    assertThat(solver.statistics()).containsKeys("decisions", "conflicts", "propagations");
  }

  @ParameterizedTest
  @CsvSource({"BRUTE, the truth table has 2^210 rows", "DP, resolution makes too many clauses"})
  void anEngineThatBlowsUpSaysSo(Engine engine, String trouble) {
    Budget small = Budget.standard().withLimit(Limit.ENGINE_STEPS, 100_000);
    assertThatThrownBy(() -> solver(engine, Samples.pigeons(14)).solve(NONE, small))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContainingAll(trouble, "cdcl", "--limit engine-steps=N");
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aVisitorCanEndAnEnumeration(Engine engine) {
    Solver solver = solver(engine, Samples.of(new int[] {1, 2, 3}));
    List<Boolean> visits = new ArrayList<>();
    ModelVisitor twice = model -> visits.add(true) && visits.size() < 2;
    assertThat(solver.enumerate(new int[] {1, 2, 3}, NONE, Budget.standard(), twice)).isFalse();
    assertThat(visits).hasSize(2);
  }

  private static Solver solver(Engine engine, Cnf formula) {
    Solver solver = new EngineChoice(engine, SearchOptions.STANDARD).get();
    formula.copyTo(solver);
    return solver;
  }
}
