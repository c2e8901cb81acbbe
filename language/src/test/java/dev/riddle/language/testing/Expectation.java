package dev.riddle.language.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.ground.Argument;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.Source;
import dev.riddle.solver.budget.Budget;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One run of a model and its answer, written as {@code -D n=6 solutions=4 objective=3
 * proofs=proved,refuted}. {@code solutions=2+} means two or more. Any other key is an unknown, with
 * its values in the first solution side by side: {@code x=01/10}.
 */
public record Expectation(String model, String run) {
  public void verify() {
    Map<String, Argument> arguments = new HashMap<>();
    Map<String, String> expected = new HashMap<>();
    String previous = "";
    for (String word : run.split(" ", -1)) {
      String[] sides = word.split("=", 2);
      if (previous.equals("-D")) {
        arguments.put(sides[0], new Argument.Expression(new Source("-D", sides[1])));
      } else if (!word.equals("-D")) {
        expected.put(sides[0], sides[1]);
      }
      previous = word;
    }
    GroundModel ground = Riddles.ground(model, arguments);
    Optional<Solution> first =
        Riddles.solutions(ground, CompileOptions.STANDARD, 1).stream().findFirst();
    first.ifPresent(solution -> Riddles.shown(ground, solution.values()));
    assertThat(expected).isNotEmpty();
    expected.forEach((key, value) -> verify(ground, first, key, value));
  }

  private static void verify(
      GroundModel model, Optional<Solution> first, String key, String expected) {
    switch (key) {
      case "solutions" -> verifyCount(model, expected);
      case "objective" -> assertThat(first.orElseThrow().objective()).hasToString(expected);
      case "proofs" -> assertThat(proofs(model)).isEqualToIgnoringCase(expected);
      default ->
          assertThat(valuesOf(key, model, first.orElseThrow()))
              .isEqualTo(expected.replace("/", ""));
    }
  }

  private static void verifyCount(GroundModel model, String expected) {
    if (expected.endsWith("+")) {
      int least = Integer.parseInt(expected.replace("+", ""));
      assertThat(Riddles.solutions(model, CompileOptions.STANDARD, least)).hasSize(least);
    } else {
      assertThat(new Analyzer(model).count(Budget.standard(), AnalysisListener.SILENT).solutions())
          .hasToString(expected);
    }
  }

  private static String valuesOf(String name, GroundModel model, Solution solution) {
    return model.unknowns().stream()
        .filter(unknown -> unknown.declaration().name().equals(name))
        .map(unknown -> solution.values().value(unknown.id()).toString())
        .collect(Collectors.joining());
  }

  private static String proofs(GroundModel model) {
    return new Analyzer(model)
        .checker(AnalysisListener.SILENT).prove(Budget.standard()).proofs().stream()
            .map(proof -> proof.answer().name())
            .collect(Collectors.joining(","));
  }
}
