package dev.riddle.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.syntax.ast.Builtin;
import dev.riddle.solver.encode.Encoding;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class HoverTest {
  @AutoClose private final TestEditor editor = new TestEditor();

  @Test
  void aStatementHasItsSizeSummedOverItsInstances() {
    TestBuffer buffer =
        editor.open(
            "var x[1..2, 1..8]: bool; for i in 1..2 { rule \"one\": at most 1 of x[i, *] using sequential; }\nhint x[1, 1];");
    String hover = hover(buffer, "rule");
    assertThat(hover)
        .contains(
            "2 instances",
            "**40 clauses, 14 variables**, 80 literals · 98% of all clauses",
            "Encoding: `sequential` for at most one")
        .contains(
            "| pairwise | 56 | 0 | 112 |",
            "| sequential ✓ | 40 | 14 | 80 |",
            "| bitwise | 48 | 6 |",
            "| heule | 36 | 4 |");
    assertThat(hover(buffer, "one")).isEqualTo(hover);
  }

  @Test
  void itSaysWhatAutoPicked() {
    assertThat(hover(editor.open("var x[1..3]: bool; rule at most 1 of x;"), "rule"))
        .contains("`pairwise` for at most one, picked by `auto`");
  }

  @Test
  void theSizesOfTheStatementsAddUpToTheExportedCnf() {
    TestBuffer buffer = editor.open(Models.LATIN);
    long clauses =
        Stream.of("var", "rule \"row", "rule \"column", "hint")
            .mapToLong(
                head ->
                    Long.parseLong(
                        hover(buffer, head).replaceFirst("(?s).*?(\\d+) clause.*", "$1")))
            .sum();
    String header = "p cnf " + buffer.settled().variables() + " " + clauses + "\n";
    assertThat(buffer.execute("cnf").get("text").getAsString()).contains(header);
    assertThat(buffer.settled().clauses()).isEqualTo(clauses);
  }

  @Test
  void aChoicePastTheLimitIsARowThatSaysSo() {
    assertThat(hover(editor.open("var x[1..60]: bool; rule at most 30 of x;"), "rule"))
        .contains("| pairwise | very many |");
  }

  @Test
  void aCardinalityPhraseHasItsOwnSize() {
    TestBuffer buffer =
        editor.open(
            "var x[1..5], y[1..6]: bool; rule at most 1 of x and at most 1 of y using pairwise;");
    assertThat(hover(buffer, "at most 1 of x")).contains("**10 clauses, 0 variables**");
    assertThat(hover(buffer, "of y")).contains("at most 1 of y", "**15 clauses, 0 variables**");
  }

  @Test
  void statementsOutsideTheExportedCnfHaveSizesToo() {
    TestBuffer buffer =
        editor.open(
            "var x[1..5]: bool; prefer at most 1 of x using pairwise; prove \"any\": any(x); show x[1];");
    assertThat(hover(buffer, "prefer")).contains("**10 clauses, 0 variables**");
    assertThat(hover(buffer, "prove")).contains("**5 clauses, 0 variables**", "Counterexample");
    assertThat(hover(buffer, "show")).contains("0 clauses, 0 variables");
    assertThat(hover(editor.open("var x, y: 1..9; minimize x * y;"), "minimize"))
        .containsPattern("[1-9]\\d* clauses");
  }

  @Test
  void anUnknownHasItsDomainAndValueAndAnArrayIsAGrid() {
    assertThat(hover(editor.open(Models.PETS), "Fish)"))
        .contains("Fish: 1..3", "Fish = 3", "Forced");
    assertThat(hover(editor.open(Models.LATIN), "cell)"))
        .contains("var cell[1..3, 1..3]: 1..3")
        .containsPattern("1\\W+2\\W+3\\W*\n.*2\\W+3\\W+1\\W*\n.*3\\W+1\\W+2");
    TestBuffer free =
        editor.open(
            "enum E { A, B } var e[E]: [2, 5]; aux var w: bits(4); hint e[A] == 5; rule w > 0;");
    assertThat(hover(free, "e[E]")).contains("var e[E]: [2, 5]", "1 of 2 values are the same");
    assertThat(hover(free, "w:")).contains("aux var w: bits(4)", "no part of the solution");
  }

  @Test
  void aPuzzleIsATable() {
    assertThat(hover(editor.open(Models.PETS), "house"))
        .containsPattern("Brit.*Dane.*Swede|Brit.*Cat")
        .contains("Fish");
  }

  @Test
  void aConstantHasItsValueAndOtherNamesTheirDefinition() {
    TestBuffer buffer =
        editor.open(
            "param n = 4; let area = n * n; let twice(v) = 2 * v; var x: 1..area; let y = x + 1;\nfor n in 1..2 { rule twice(y) > n; }");
    assertThat(hover(buffer, "area;")).contains("area = 16");
    assertThat(hover(buffer, "twice(y")).contains("let twice(v) = 2 * v;");
    assertThat(hover(buffer, "y) >")).contains("let y = x + 1;");
    assertThat(hover(buffer, "n; }")).contains("loop variable").doesNotContain("4");
  }

  @Test
  void builtInsAndEncodingsHaveTheirDocumentationEvenBesideErrors() {
    TestBuffer buffer = editor.open("var x[1..3]: 1..3; rule distinct(x) using heule; rule oops;");
    assertThat(hover(buffer, "distinct"))
        .contains(Builtin.DISTINCT.signature(), Builtin.DISTINCT.documentation());
    assertThat(hover(buffer, "heule")).contains(Encoding.HEULE.summary());
    assertThat(hover(buffer, "oops")).isEmpty();
  }

  @Test
  void theAuthorsTextNeverLeavesItsCodeBlock() {
    String label = "```\\n<img onerror=x> [a](command:b)";
    TestBuffer buffer =
        editor.open(
            "var p: bool; let s = \"%s\"; for t in [s] { show \"%s\": t; prove t == s and p; }"
                .formatted(label, label));
    for (String needle : List.of("s = ", "show", "prove")) {
      String outsideBlocks = hover(buffer, needle).replaceAll("(?ms)^(`{3,})\\w+\n.*?\n\\1$", "");
      assertThat(hover(buffer, needle)).contains("img onerror");
      assertThat(outsideBlocks).doesNotContainPattern("(?<!\\\\)(<|]\\(|```)");
    }
  }

  /** Asks again while the server says that it is still measuring, as on a busy machine. */
  private static String hover(TestBuffer buffer, String needle) {
    buffer.settled();
    buffer.actions(needle);
    String hover = buffer.hover(needle);
    for (int tries = 0; hover.contains("Not all sizes") && tries < 100_000; tries++) {
      hover = buffer.hover(needle);
    }
    return hover;
  }
}
