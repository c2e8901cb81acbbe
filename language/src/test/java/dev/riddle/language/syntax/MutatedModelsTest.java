package dev.riddle.language.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.solver.budget.Budget;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MutatedModelsTest {
  private static final int ROUNDS = Integer.getInteger("riddle.mutations", 2_000);

  @Test
  void everyDamagedTextGetsATreeAndPlainErrors() {
    List<String> examples = Texts.examples();
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text =
          round % 2 == 0
              ? Mutations.soup(random)
              : Mutations.of(examples.get(random.nextInt(examples.size())), random);
      assertThatCode(() -> checkDiagnostics(text)).as(text).doesNotThrowAnyException();
      refused += Texts.parse(text).hasErrors() ? 1 : 0;
    }
    assertThat(refused).isBetween(ROUNDS / 2, ROUNDS - 1);
  }

  @Test
  void everyDamagedExpressionIsReadOrRefused() {
    Random random = new Random(2);
    for (int round = 0; round < ROUNDS; round++) {
      String text =
          Mutations.of(
              "sum(x[i, *] for i in 1..n if A is next to B) < if c then -1 else 2", random);
      try {
        assertThat(text)
            .contains(
                Parser.parseExpression(new Source("-D", text), Budget.standard()).span().text());
      } catch (ModelException refusal) {
        refusal.diagnostics().forEach(MutatedModelsTest::checkDiagnostic);
      }
    }
  }

  private static void checkDiagnostics(String text) {
    Texts.parse(text).diagnostics().forEach(MutatedModelsTest::checkDiagnostic);
  }

  private static void checkDiagnostic(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    assertThat(span.start()).isBetween(0, span.end());
    assertThat(span.end()).isLessThanOrEqualTo(span.source().text().length());
    assertThat(diagnostic.message()).doesNotContain("RULE_", "EOF", "null", "\n", " '' ");
    diagnostic
        .fixes()
        .forEach(fix -> assertThat(Texts.apply(fix)).isNotEqualTo(span.source().text()));
  }
}
