package dev.riddle.server.lsp;

import static dev.riddle.server.lsp.TestEditor.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodeActionsTest {
  @AutoClose private final TestEditor editor = new TestEditor();

  @Test
  void mendsAMisspelledName() {
    TestBuffer buffer = editor.open(Models.PETS.replace("is Dog", "is Dgo"));
    CodeAction fix = apply(buffer, "Dgo", "Dog");
    assertThat(buffer.text()).isEqualTo(Models.PETS);
    assertThat(fix.getIsPreferred()).isTrue();
    assertThat(fix.getDiagnostics()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"directly", "somewhere"})
  void offersBothReadingsOfLeftAndRight(String reading) {
    TestBuffer buffer = editor.open(Models.PETS.replace("directly ", ""));
    apply(buffer, "right of", reading);
    assertThat(buffer.text()).isEqualTo(Models.PETS.replace("directly", reading));
  }

  @Test
  void switchesEncodingToTheSizeInTheTitle() {
    TestBuffer buffer = editor.open("var x[1..8]: bool;\nrule at most 1 of x;\n");
    apply(buffer, "rule", "Use sequential: 20 clauses, 7 variables");
    assertThat(buffer.text()).endsWith("rule at most 1 of x using sequential;\n");
    assertThat(buffer.settled().clauses()).isEqualTo(20);
    apply(buffer, "most", "Use heule: 18 clauses, 2 variables");
    assertThat(buffer.text()).endsWith("rule at most 1 of x using heule;\n");
    assertThat(buffer.diagnostics()).isEmpty();
  }

  @Test
  void switchingKeepsTheNamesThatStillMatter() {
    TestBuffer buffer =
        editor.open(
            "var x[1..8], y[1..8]: bool; rule at most 1 of x and at most 3 of y using sequential;");
    apply(buffer, "rule", "Use bitwise");
    assertThat(buffer.text()).endsWith("using sequential, bitwise;");
  }

  @Test
  void removesARedundantHintWithItsLineButNotItsComment() {
    TestBuffer alone = editor.open("var x: 1..3;\r\n  hint x > 1;\r\nhint x > 2;\r\n");
    apply(alone, "x > 1", "Remove redundant hint");
    assertThat(alone.text()).isEqualTo("var x: 1..3;\r\nhint x > 2;\r\n");
    TestBuffer commented = editor.open("var x: 1..3;\nhint x > 2;\nhint x > 1;// why");
    apply(commented, "x > 1", "Remove redundant hint");
    assertThat(commented.text()).endsWith("2;\n// why");
  }

  @Test
  void blanksARedundantGiven() {
    TestBuffer buffer = editor.open(Models.LATIN);
    apply(buffer, "3 . .", "Remove redundant hint \"given\" (r = 3, c = 1)");
    assertThat(buffer.text()).isEqualTo(Models.LATIN.replace("3 . .", ". . ."));
    assertThat(buffer.settled().verdict()).isEqualTo("unique");
  }

  @Test
  void doesNotBlankACellThatTheModelNeeds() {
    TestBuffer buffer =
        editor.open(
            "let g = \"\"\"\n1 2\n\"\"\"; var x: 1..3; for c in 1..2 { hint x > g[1, c]; }");
    assertThat(buffer.diagnostics()).hasSize(1);
    assertThat(buffer.actions("1 2")).isEmpty();
  }

  @Test
  void addsHintsUntilTheShownSolutionIsTheOnlyOne() {
    TestBuffer buffer = editor.open(Models.queens(4).replace("\n", "\r\n") + "// the end");
    String shown = buffer.withHints().replaceFirst("(?s).*‹≈ (.*?) \\(8 of 16 forced\\)›.*", "$1");
    apply(buffer, "param", "Add a hint");
    assertThat(buffer.text()).containsPattern("// the end\r\nhint queen\\[\\d, \\d];\r\n$");
    assertThat(buffer.withHints()).contains("‹= " + shown + "›");
  }

  @Test
  void aPlainClientGetsPlainEditsOfTheKindsThatItAsksFor() throws IOException {
    try (TestEditor plain = new TestEditor(new ClientCapabilities(), Map.of())) {
      TestBuffer buffer = plain.open("var x[1..8]: bool; rule at most 1 of x;");
      buffer.settled();
      CodeActionContext context =
          new CodeActionContext(List.of(), List.of(CodeActionKind.QuickFix));
      assertThat(
              await(
                  plain
                      .text()
                      .codeAction(
                          new CodeActionParams(buffer.id(), buffer.rangeOf("rule"), context))))
          .singleElement()
          .satisfies(
              action ->
                  assertThat(action.getRight().getEdit().getChanges()).containsKey(buffer.uri()));
    }
  }

  private static CodeAction apply(TestBuffer buffer, String needle, String title) {
    List<CodeAction> actions = buffer.actions(needle);
    assertThat(actions)
        .extracting(CodeAction::getTitle)
        .anyMatch(offered -> offered.contains(title));
    CodeAction action =
        actions.stream()
            .filter(offered -> offered.getTitle().contains(title))
            .findFirst()
            .orElseThrow();
    buffer.apply(action.getEdit());
    return action;
  }
}
