package dev.riddle.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.evaluate.Evaluator;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.testing.RandomModel;
import dev.riddle.language.testing.Riddles;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.encode.Encoding;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Random models over the whole language, against brute force. */
class RandomModelsTest {
  /** Raise it with -Driddle.models=N for a longer search. */
  private static final int MODELS = Integer.getInteger("riddle.models", 400);

  private static RandomModel model(int seed) {
    return seed % 4 == 0 ? RandomModel.optimizing(seed) : RandomModel.of(seed);
  }

  private static void forEachModel(BiConsumer<RandomModel, Random> check) {
    for (int seed = 0; seed < MODELS; seed++) {
      RandomModel model = model(seed);
      try {
        check.accept(model, new Random(~seed * 7919L));
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("seed " + seed + ": " + failure + "\n" + model.text(), failure);
      }
    }
  }

  @Test
  void groundModelMeansWhatTheTextSays() {
    forEachModel(
        (model, random) -> {
          GroundModel ground = model.ground();
          Evaluator evaluator = new Evaluator(ground);
          for (long[] values : model.assignments()) {
            Assignment assignment = new Assignment(values, Map.of());
            verifyEvaluation(model, values, evaluator.evaluate(assignment));
            if (random.nextInt(16) == 0) {
              verifyClaimAndShows(model, ground, assignment);
            }
          }
        });
  }

  private static void verifyEvaluation(
      RandomModel model, long[] values, Evaluator.Evaluation evaluation) {
    List<RandomModel.Requirement> requirements = model.requirements();
    for (int i = 0; i < requirements.size(); i++) {
      assertEquals(requirements.get(i).holds().test(values), evaluation.constraintHolds(i));
    }
    BigInteger objective = model.objective(values);
    assertEquals(model.satisfiesRequirements(values) && objective != null, evaluation.isSolution());
    if (objective != null) {
      assertEquals(objective, evaluation.objective());
    }
  }

  private static void verifyClaimAndShows(
      RandomModel model, GroundModel ground, Assignment assignment) {
    long[] values = model.valuesOf(assignment);
    assertEquals(
        model.claimHolds(values), Evaluator.holds(ground.claims().get(0).formula(), assignment));
    assertThat(ground.displays().stream().map(show -> show.value().apply(assignment).text()))
        .as("shown for %s", Arrays.toString(values))
        .isEqualTo(model.shown(values));
  }

  @Test
  void solutionsAreTheSameUnderAnyMixOfEncodings() {
    int[] refused = {0};
    forEachModel(
        (model, random) -> {
          GroundModel ground = model.ground();
          for (List<Encoding> using :
              List.of(List.<Encoding>of(), RandomModel.someEncodings(random))) {
            try {
              verifySolutions(model, ground, using, random.nextBoolean());
            } catch (ModelException tooLarge) {
              assertThat(tooLarge).hasMessageContaining("limit");
              refused[0]++;
            }
          }
        });
    assertThat(refused[0]).as("runs past the size limit").isLessThan(MODELS / 5);
  }

  private static void verifySolutions(
      RandomModel model, GroundModel ground, List<Encoding> using, boolean lazyGraphs) {
    CompileOptions options = CompileOptions.STANDARD.withUsing(using).withLazyGraphs(lazyGraphs);
    Budget budget = Budget.standard().withLimit(Limit.CLAUSES, 50_000);
    List<Solution> found = Riddles.solutions(ground, options, Long.MAX_VALUE, budget);
    Set<List<Long>> expected = model.solutions();
    assertThat(found).as("using %s", using).hasSameSizeAs(expected);
    assertEquals(
        expected,
        found.stream()
            .map(solution -> model.projected(model.valuesOf(solution.values())))
            .collect(Collectors.toSet()));
  }
}
