package dev.riddle.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
  @AutoClose private final TestEditor editor = new TestEditor();

  @Test
  void eachStatementOfAConflictIsLinkedToTheOthers() {
    TestBuffer buffer =
        editor.open("var p, q, r: bool;\nrule p -> q;\nhint r;\nhint \"yes\": p;\nhint not q;");
    assertThat(marked(buffer, "conflict"))
        .containsExactlyInAnyOrder("rule p -> q;", "hint \"yes\": p;", "hint not q;");
    Diagnostic yes = at(buffer, "hint \"yes\": p;");
    assertThat(yes.getMessage().getLeft())
        .isEqualTo(
            "No solution: hint \"yes\" cannot hold together with rule p -> q, hint not q. Without this hint there is a solution.");
    assertThat(yes.getRelatedInformation())
        .extracting(link -> buffer.textOf(link.getLocation().getRange()))
        .containsExactlyInAnyOrder("rule p -> q;", "hint not q;");
  }

  @Test
  void aLongConflictIsMarkedInFullWithAFewLinksEach() {
    String chain =
        IntStream.range(1, 100)
            .mapToObj(i -> "rule x[%d] -> x[%d];\n".formatted(i, i + 1))
            .collect(Collectors.joining());
    TestBuffer buffer = editor.open("var x[1..100]: bool;\n" + chain + "rule x[1] and not x[100];");
    assertThat(buffer.diagnostics())
        .hasSize(100)
        .allSatisfy(
            diagnostic -> {
              assertThat(diagnostic.getMessage().getLeft()).endsWith("with 99 other constraints.");
              assertThat(diagnostic.getRelatedInformation()).hasSize(3);
            });
  }

  @Test
  void aConflictOfGivensMarksTheirCells() {
    TestBuffer buffer =
        editor.open(
            Models.LATIN
                .replace("1 2 .", "1 . 1")
                .replace("2 . .", ". . .")
                .replace("3 . .", ". . ."));
    assertThat(buffer.diagnostics())
        .filteredOn(diagnostic -> buffer.textOf(diagnostic.getRange()).equals("1"))
        .extracting(diagnostic -> diagnostic.getRange().getStart())
        .containsExactly(new Position(1, 2), new Position(1, 6));
    assertThat(at(buffer, "hint \"given\": cell[r, c] == givens[r, c];").getMessage().getLeft())
        .contains("(r = 1, c = 1), (r = 1, c = 3)");
    assertThat(at(buffer, "rule \"row\": distinct(row);").getMessage().getLeft())
        .contains("(row #1)");
  }

  @Test
  void redundantHintsAreFaded() {
    TestBuffer buffer = editor.open("var x: 1..3;\nhint x > 1;\nhint x > 2;\n");
    assertThat(marked(buffer, "redundant")).containsExactly("hint x > 1;");
    assertThat(buffer.diagnostics().get(0).getTags()).containsExactly(DiagnosticTag.Unnecessary);
  }

  @Test
  void aRedundantGivenIsFadedInItsGrid() {
    TestBuffer buffer = editor.open(Models.LATIN);
    assertThat(marked(buffer, "redundant")).containsExactly("1", "2", "3");
    assertThat(buffer.diagnostics().get(2).getRange().getStart()).isEqualTo(buffer.at("3 . ."));
  }

  @Test
  void aLoopWithSomeRedundantInstancesNamesThem() {
    TestBuffer buffer = editor.open("var x: 1..3; for i in 1..2 { hint \"above\": x > i; }");
    assertThat(marked(buffer, "redundant")).containsExactly("hint \"above\"");
    assertThat(buffer.diagnostics().get(0).getMessage().getLeft())
        .contains("(i = 1)")
        .doesNotContain("(i = 2)");
  }

  @Test
  void aRefutedProofGivesItsCounterexample() {
    TestBuffer buffer =
        editor.open("var x, y: 1..3; rule x < y; prove x < 3; prove \"gap\": x + 1 == y;");
    assertThat(marked(buffer, "refuted")).containsExactly("prove \"gap\": x + 1 == y;");
    assertThat(buffer.diagnostics().get(0).getMessage().getLeft())
        .endsWith("Counterexample: x = 1, y = 3.");
  }

  @Test
  void aVacuousProofIsAWarning() {
    assertThat(marked(editor.open("var p: bool; rule p; rule not p; prove p;"), "vacuous"))
        .containsExactly("prove");
  }

  @Test
  void errorsAndWarningsOfEveryStageArrive() {
    assertThat(messages("var p: bool; rule p")).contains(";");
    assertThat(messages("var x[1..3]: bool; for i in 1..4 { rule x[i]; }")).contains("i = 4");
    assertThat(messages("var p: bool; rule p using heule;")).contains("heule");
    assertThat(messages("var x[1..100]: bool; rule at most 50 of x using pairwise;"))
        .contains("limit");
    assertThat(messages("var x: 4..4; rule x > 0; show [1, 2][x + 0] + [1][5];")).contains("5");
  }

  @Test
  void deepNestingIsAnErrorAndNotSilence() {
    TestBuffer buffer =
        editor.open("var p: bool; rule " + "(".repeat(100_000) + "p" + ")".repeat(100_000) + ";");
    assertThat(buffer.diagnostics())
        .extracting(Diagnostic::getSeverity)
        .contains(DiagnosticSeverity.Error);
    buffer.setText("var p: bool; rule " + "(".repeat(400) + "p" + ")".repeat(400) + ";");
    assertThat(buffer.settled().verdict()).isEqualTo("unique");
  }

  @Test
  void aLongChainOfOperatorsIsSolved() {
    TestBuffer buffer = editor.open("var p: bool; rule p" + " or p".repeat(20_000) + ";");
    assertThat(buffer.settled().verdict()).isEqualTo("unique");
    assertThat(buffer.hover("rule")).contains("1 clause");
  }

  @Test
  void whatTheStockLexerGetsWrongIsRead() {
    TestBuffer buffer = editor.open("var 红: -2..0; hint 红<-1; rule 红 < 99999999999999999999;");
    assertThat(buffer.withHints()).startsWith("var 红‹= -2›");
  }

  @Test
  void syntaxErrorsSpeakTheAuthorsLanguage() {
    assertThat(messages("var p bool; rule ;"))
        .isNotEmpty()
        .doesNotContain("RULE_", "mismatched", "viable", "EOF");
  }

  private String messages(String model) {
    return editor.open(model).diagnostics().stream()
        .map(diagnostic -> diagnostic.getMessage().getLeft())
        .collect(Collectors.joining("\n"));
  }

  private static List<String> marked(TestBuffer buffer, String code) {
    return buffer.diagnostics().stream()
        .filter(diagnostic -> Either.forLeft(code).equals(diagnostic.getCode()))
        .map(diagnostic -> buffer.textOf(diagnostic.getRange()))
        .toList();
  }

  private static Diagnostic at(TestBuffer buffer, String text) {
    return buffer.diagnostics().stream()
        .filter(diagnostic -> diagnostic.getRange().equals(buffer.rangeOf(text)))
        .findFirst()
        .orElseThrow();
  }
}
