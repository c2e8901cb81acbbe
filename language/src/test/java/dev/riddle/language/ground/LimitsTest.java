package dev.riddle.language.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.language.model.Formula;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Nodes;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Source;
import dev.riddle.language.testing.Riddles;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.StoppedException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Past a limit the refusal names the statement; below it, size and depth are no problem. */
class LimitsTest {
  private static final Budget SMALL = Budget.standard().withLimit(Limit.GROUNDING_STEPS, 100_000);

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          for i in 1..1000000000000 { rule x; } => grounding-steps
          for i in 1..1000000, j in 1..1000000 { rule x; } => grounding-steps
          rule sum(1..1000000000) > x; => grounding-steps
          rule 1 << 99999999999 > x; => integer-bits
          rule product(1..100000) > x; => integer-bits
          var y[1..1000000, 1..1000000]: bool; => unknowns
          rule endless(0); => too deeply
          """)
  void standardLimitsRefuse(String statement, String cause) {
    Diagnostic error =
        Riddles.errors("var x: bool; let endless(n) = endless(n + 1);\n" + statement).get(0);
    assertThat(error.message()).contains("limit", cause);
    assertThat(error.span().text()).isEqualTo(statement);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for i in 1..1000, j in i..1000 if i > j { rule true; }",
        "let f(n) = if n == 0 then [1] else [f(n - 1), f(n - 1)]; rule sum(f(90)) > 0;",
        "let f(n) = if n == 0 then [1] else [f(n - 1), f(n - 1)]; rule f(90) == f(90);",
        "let f(n) = if n == 0 then [1] else [f(n - 1), f(n - 1)]; rule 2 in f(90);",
        "let f(n) = if n == 0 then [1] else [f(n - 1), f(n - 1)]; show f(90);",
        "let f(n, k) = n == 0 or f(n - 1, 2 * k) and f(n - 1, 2 * k + 1); rule f(90, 1);",
        "var x[1..1000000, 1..1000000, 1..0]: bool;",
        "var x[1..30, 1..30]: bool; rule connected(x);",
        "var x[1..2]: bool; rule connected(x, [[1, 2] for i in 1..1200]);",
        "let w = windows(1..10000, 5000);"
      })
  void everyKindOfWorkCounts(String text) {
    assertThat(Riddles.errors(() -> Riddles.ground(text, Map.of(), SMALL)).get(0).message())
        .contains("100,000", "grounding-steps");
  }

  @Test
  void loopsThatShrinkAreNotRefusedForTheirFirstRound() {
    String text = "for i in 1..900, j in 1..(if i == 1 then 900 else 0) { rule true; }";
    assertThat(Riddles.ground(text, Map.of(), SMALL).constraints()).hasSize(900);
  }

  @Test
  void cancellationStopsGrounding() {
    Budget budget = Budget.standard();
    ModelLoader loader = ModelLoader.parse(new Source("", "for i in 1..9 { rule true; }"), budget);
    budget.cancel();
    assertThatThrownBy(() -> loader.ground(Map.of(), budget)).isInstanceOf(StoppedException.class);
  }

  @Test
  void longChainIsOneFlatNode() {
    String chain =
        IntStream.rangeClosed(1, 20_000)
            .mapToObj(i -> "x[" + i + "]")
            .collect(Collectors.joining(" or "));
    GroundModel model = Riddles.ground("var x[1..20000]: bool; rule " + chain + ";");
    assertThat(((Formula.Or) model.constraints().get(0).formula()).operands()).hasSize(20_000);
  }

  @Test
  void recursionThatRepeatsItselfSharesItsNodes() {
    GroundModel model =
        Riddles.ground(
            """
            var x[1..9000]: bool;
            let odd(n) = n > 0 and (if x[n] then not odd(n - 1) else odd(n - 1));
            rule odd(9000);
            """);
    assertThat(Nodes.bottomUp(List.of(model.constraints().get(0).formula())).size())
        .isLessThan(30_000);
  }
}
