package dev.riddle.language.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Declaration;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.LogicGrid;
import dev.riddle.language.model.Owner;
import dev.riddle.language.model.Term;
import dev.riddle.language.testing.Riddles;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The evaluator must say no: to what breaks a declaration as well as to what breaks a rule. */
class EvaluatorTest {
  private static Evaluator.Evaluation evaluate(String text, long... values) {
    return new Evaluator(Riddles.ground(text)).evaluate(new Assignment(values, Map.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var x: 1..3;                       | 3 | 4
          var x: [2, 5];                     | 5 | 3
          var x: bool;                       | 1 | 2
          var x: bits(2);                    | 0 | -1
          enum E { A, B, C } var x: [A, C];  | 2 | 1
          """)
  void valueOutsideItsDomainBreaksTheDeclaration(String text, long inside, long outside) {
    assertThat(evaluate(text, inside).isSolution()).isTrue();
    assertThat(evaluate(text, outside).violated()).isInstanceOf(Declaration.class);
  }

  @Test
  void twoItemsAtOnePositionBreakThePuzzle() {
    String text = "puzzle p in 1..2 { kind: A, B; }";
    assertThat(evaluate(text, 2, 1).isSolution()).isTrue();
    assertThat(evaluate(text, 1, 1).violated()).isInstanceOf(LogicGrid.class);
  }

  @Test
  void namesTheFirstBrokenInstance() {
    Owner broken = evaluate("var x[1..3]: bool; for i in 1..3 { rule x[i]; }", 1, 0, 0).violated();
    assertThat(((Instance) broken).bindingsText()).isEqualTo("(i = 2)");
  }

  @Test
  void sumsDoNotOverflowALong() {
    String text = "var x, y: 0..1 << 70; maximize x + y;";
    assertThat(evaluate(text, Long.MAX_VALUE, Long.MAX_VALUE).objective())
        .isEqualTo(BigInteger.valueOf(Long.MAX_VALUE).shiftLeft(1));
  }

  @Test
  void wideValuesAreNotCutToALong() {
    Evaluator evaluator = new Evaluator(Riddles.ground("var x, y: bits(80); rule x != y;"));
    BigInteger wide = BigInteger.ONE.shiftLeft(64);
    assertThat(evaluator.evaluate(Assignment.of(List.of(wide, BigInteger.ZERO))).isSolution())
        .isTrue();
    assertThat(evaluator.evaluate(Assignment.of(List.of(wide, wide))).isSolution()).isFalse();
  }

  @Test
  void sharedAndDeepExpressionsAreEvaluatedOnceOnAnyStack() {
    Term term = new Term.Constant(BigInteger.ONE);
    for (int level = 0; level < 100_000; level++) {
      term = new Term.Maximum(List.of(term, term));
    }
    assertThat(Evaluator.value(term, Assignment.of(List.of()))).isOne();
  }

  @Test
  void twoLoopsAreNotOne() {
    String text = "var h[1..2, 1..3], v[1..1, 1..4]: bool; rule loop(h, v);";
    assertThat(evaluate(text, 1, 0, 0, 1, 0, 0, 1, 1, 0, 0).isSolution()).isTrue();
    assertThat(evaluate(text, 1, 0, 1, 1, 0, 1, 1, 1, 1, 1).isSolution()).isFalse();
  }
}
