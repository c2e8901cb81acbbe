package dev.riddle.language.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.testing.RandomModel;
import dev.riddle.language.testing.Riddles;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import dev.riddle.solver.engine.SearchOptions;
import dev.riddle.solver.engine.SearchOptions.Forget;
import dev.riddle.solver.engine.SearchOptions.Heuristic;
import dev.riddle.solver.engine.SearchOptions.Restarts;
import dev.riddle.solver.engines.Engine;
import dev.riddle.solver.engines.EngineChoice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** No choice of engine or option changes a model's solutions. */
class EnginesTest {
  private static final int MODELS = 80;

  private static List<EngineChoice> choices(Random random) {
    Heuristic heuristic = pick(Heuristic.values(), random);
    SearchOptions all =
        new SearchOptions(
            heuristic,
            pick(Restarts.values(), random),
            pick(Forget.values(), random),
            random.nextInt());
    return List.of(
        new EngineChoice(Engine.BRUTE, SearchOptions.STANDARD),
        new EngineChoice(Engine.DP, SearchOptions.STANDARD),
        new EngineChoice(Engine.DPLL, SearchOptions.STANDARD),
        new EngineChoice(Engine.DPLL, new SearchOptions(heuristic, null, null, all.seed())),
        new EngineChoice(Engine.CDCL, all));
  }

  private static <T> T pick(T[] values, Random random) {
    return values[random.nextInt(values.length)];
  }

  @Test
  void everyConformanceCountHoldsUnderEveryEngine() {
    Random random = new Random(1);
    String cases = Riddles.read(Path.of("src/test/resources/conformance/semantics.tsv"));
    for (String[] row : cases.lines().map(line -> line.split("\t", -1)).toList()) {
      GroundModel model = Riddles.ground(row[1]);
      for (EngineChoice choice : choices(random)) {
        assertThat(solutions(model, choice, Budget.standard()))
            .as("%s under %s", row[1], choice)
            .hasSize(Integer.parseInt(row[0]));
      }
    }
  }

  @Test
  void randomModelsHaveTheSolutionsThatTheirTextSays() {
    Budget budget = Budget.standard().withLimit(Limit.ENGINE_STEPS, 1_000_000);
    int refused = 0;
    for (int seed = 0; seed < MODELS; seed++) {
      RandomModel model = seed % 4 == 0 ? RandomModel.optimizing(seed) : RandomModel.of(seed);
      GroundModel ground = model.ground();
      for (EngineChoice choice : choices(new Random(seed * 7919L))) {
        try {
          assertThat(solutions(ground, choice, budget))
              .as("%s under %s", model.text(), choice)
              .map(solution -> model.projected(model.valuesOf(solution.values())))
              .containsExactlyInAnyOrderElementsOf(model.solutions());
        } catch (LimitExceededException blewUp) {
          assertThat(choice.engine()).isIn(Engine.BRUTE, Engine.DP);
          refused++;
        }
      }
    }
    assertThat(refused).as("runs that blew up").isLessThan(MODELS / 2);
  }

  private static List<Solution> solutions(GroundModel model, EngineChoice choice, Budget budget) {
    List<Solution> found = new ArrayList<>();
    AnalysisListener collector =
        new AnalysisListener() {
          @Override
          public boolean solution(Solution solution) {
            return found.add(solution);
          }
        };
    new Analyzer(model, CompileOptions.STANDARD, choice).solve(Long.MAX_VALUE, budget, collector);
    return found;
  }
}
