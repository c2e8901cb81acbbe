package dev.riddle.language.syntax;

import static dev.riddle.language.syntax.Texts.parse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.testing.Riddles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {

  private static final String DECLARATIONS =
      "var a, b, xs[1..3], g[1..2, 1..2]: bool; var n: 1..3; enum Color { Red } var c: Color;"
          + " puzzle house in 1..2 { pet: A, B; }\n";

  static Stream<Arguments> mistakes() {
    return Riddles.read(Path.of("src/test/resources/syntax/mistakes.tsv"))
        .lines()
        .filter(line -> !line.startsWith("//") && !line.isBlank())
        .map(line -> line.replace("⏎", "\n").split("\t", -1))
        .map(cells -> Arguments.of(cells[0], cells[1], cells.length > 2 ? cells[2] : ""));
  }

  private static List<Diagnostic> errors(String text) {
    return parse(text).diagnostics().stream().filter(Diagnostic::isError).toList();
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void oneMistakeGivesOneErrorAtItsPlace(String marked, String message, String fixed) {
    List<Diagnostic> errors = errors(DECLARATIONS + marked.replaceAll("[⟦⟧]", ""));

    assertThat(errors).extracting(Diagnostic::message).singleElement().asString().contains(message);
    Diagnostic error = errors.get(0);
    assertThat(Texts.replace(List.of(error.span()), span -> "⟦" + span.text() + "⟧"))
        .isEqualTo(DECLARATIONS + marked);
    if (!fixed.isEmpty()) {
      assertThat(Texts.apply(error.fixes().get(0))).isEqualTo(DECLARATIONS + fixed);
      assertThat(errors(DECLARATIONS + fixed)).isEmpty();
    }
  }

  @Test
  void aBareSideOffersBothReadings() {
    Diagnostic error = errors(DECLARATIONS + "hint A is not right of B;").get(0);
    assertThat(error.fixes().stream().map(Texts::apply))
        .containsExactly(
            DECLARATIONS + "hint A is not directly right of B;",
            DECLARATIONS + "hint A is not somewhere right of B;");
  }

  static Stream<String> reservedWords() {
    String words =
        "param let var aux enum puzzle rule hint prefer prove show minimize maximize using for in"
            + " if then else and or xor not is at between directly somewhere exactly of true false";
    return Stream.of(words.split(" "));
  }

  @ParameterizedTest
  @MethodSource("reservedWords")
  void aReservedWordIsNoNameAnywhere(String word) {
    for (String form :
        List.of(
            "var @: bool;",
            "var y, @[1..2]: bool;",
            "let @ = 1;",
            "param @ = 1;",
            "let f(@) = 1;",
            "enum E {\n@, X }",
            "puzzle p in 1..1 {\n@: X; }",
            "for @ in 1..2 { }")) {
      assertThat(errors(form.replace("@", word)))
          .extracting(Diagnostic::message)
          .as(form)
          .containsExactly("'" + word + "' is a reserved word, so it cannot be used as a name");
    }
  }

  @Test
  void independentMistakesAreAllReported() {
    String text =
        """
        var queen[1..4]: bool
        rule queen[1] && !queen[2];
        for i in 1..4 {
          rule any(qeen[i];
          rule i + 1;
        }
        rule at most 1 of queen using heul;
        """;
    assertThat(errors(text))
        .extracting(error -> error.span().line())
        .containsExactly(1, 2, 2, 4, 4, 5, 7);
  }

  @Test
  void aFloodOfErrorsIsCutShort() {
    for (String statement : List.of("rule ?;\n", "rule nowhere;\n", "rule 1;\n", "# comment\n")) {
      List<Diagnostic> errors = errors(statement.repeat(5_000));
      assertThat(errors).hasSize(101);
      assertThat(errors.get(100).message()).contains("more to report");
    }
  }

  @Test
  void warnsOfWhatIsNeverUsed() {
    String text =
        """
        param idle = 1; let _quiet = 2; let again(k) = again(k); enum Lost { X } enum Found { Y }
        for i in 1..2 { let local = i; show Y; }
        """;
    List<Diagnostic> warnings = parse(text).diagnostics();
    assertThat(warnings).noneMatch(Diagnostic::isError);
    assertThat(warnings)
        .extracting(each -> each.span().text())
        .containsExactly("idle", "again", "Lost", "local");
    assertThat(Texts.apply(warnings.get(0).fixes().get(0))).doesNotContain("idle");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "param p = 1; rule p; rule p[1, 2] == Red;",
        "let f(x) = x + 1; let h(x) = x[1] and x[2]; rule h(xs) and f(a) > 1;",
        "for v in [1, Red, \"s\", [a]] { rule v == c; }",
        "rule a + b == n and a < b and a == 1;",
        "rule n != _ and xs != \"s\" and Red not in [_, \"s\"];",
        "param p = 1; rule all(g[p, 1]) and g[1, *][2] and g[1..2, 1] == xs[1..2];",
        "rule (if a then n else Red) == c;",
        "let count = 3; for rows in 1..count { let rows = rows + 1; rule rows > 0; }",
        "for i in 1..2 { let f(k) = if k == 0 then a else f(k - 1); rule f(i); }",
        "let owner = who(pet, A); show owner; show picture(g, shade(g));",
        "prefer a; for x in xs { prefer x weight 2; }"
      })
  void whatCouldBeRightIsLeftAlone(String text) {
    assertThat(errors(DECLARATIONS + text)).isEmpty();
  }
}
