package dev.riddle.solver.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.engine.SearchOptions;
import dev.riddle.solver.engines.Engine;
import dev.riddle.solver.engines.EngineChoice;
import dev.riddle.solver.engines.Samples;
import dev.riddle.solver.trace.Refutation.Input;
import dev.riddle.solver.trace.Refutation.Line;
import dev.riddle.solver.trace.Refutation.Resolvent;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RefutationTest {
  @Test
  void everyEngineRefutesExactlyTheUnsatisfiableFormulasWithNoLineToSpare() {
    Random random = new Random(5);
    for (int round = 0; round < 120; round++) {
      Cnf formula = round % 2 == 0 ? Samples.untidy(random, 7) : Samples.threeCnf(random, 10, 55);
      boolean unsatisfiable = Samples.models(formula, new int[0], new int[0]).isEmpty();
      for (EngineChoice choice : Samples.allChoices()) {
        Optional<Refutation> proof = refute(formula, choice, Budget.standard());
        assertThat(proof.isPresent()).isEqualTo(unsatisfiable);
        proof.ifPresent(RefutationTest::assertTrimmed);
      }
    }
  }

  private static void assertTrimmed(Refutation proof) {
    Set<Integer> used = new HashSet<>();
    for (Line line : proof.lines()) {
      if (line instanceof Resolvent step) {
        used.addAll(List.of(step.left(), step.right()));
      }
    }
    assertThat(used).hasSize(proof.lines().size() - 1);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void thePigeonholeProofNeedsAllOfItsClausesAndNoOthers(Engine engine) {
    Cnf formula = Samples.pigeons(4);
    int needed = formula.clauseCount();
    formula.addClause(21, 22);
    formula.addClause(-21, 22);
    formula.addClause(21, -22);
    EngineChoice choice = new EngineChoice(engine, SearchOptions.STANDARD);
    assertThat(refute(formula, choice, Budget.standard()).orElseThrow().inputCount())
        .isEqualTo(needed);
  }

  @Test
  void aLongProofIsRefused() {
    Budget small = Budget.standard().withLimit(Limit.REFUTATION_STEPS, 100);
    assertThatThrownBy(() -> refute(Samples.pigeons(6), EngineChoice.STANDARD, small))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void theCheckRejectsWrongProofs() {
    Cnf formula = Samples.of(new int[] {1, 2}, new int[] {-1});
    Line first = input(1, 1, 2);
    Line second = input(2, -1);
    List<List<Line>> wrong =
        List.of(
            List.of(first, second, new Resolvent(new int[] {2}, 0, 1, 1)),
            List.of(first, second, new Resolvent(new int[0], 0, 1, 1)),
            List.of(input(1, 1), second, new Resolvent(new int[0], 0, 1, 1)),
            List.of(new Resolvent(new int[0], 0, 0, 1)));
    for (List<Line> lines : wrong) {
      assertThatThrownBy(() -> new Refutation(formula, lines)).hasMessageContaining("refutation");
    }
  }

  private static Line input(int number, int... literals) {
    return new Input(new TracedClause(literals, TracedClause.Origin.INPUT, number));
  }

  private static Optional<Refutation> refute(Cnf formula, EngineChoice choice, Budget budget) {
    Refuter refuter = new Refuter(formula, budget, step -> {});
    Samples.solve(choice.observedBy(refuter.tracer()), formula);
    return refuter.refutation();
  }
}
