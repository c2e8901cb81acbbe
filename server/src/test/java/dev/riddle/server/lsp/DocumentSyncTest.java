package dev.riddle.server.lsp;

import static dev.riddle.server.lsp.TestEditor.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentSyncTest {
  @AutoClose private final TestEditor editor = new TestEditor();

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void positionsCountUtf16UnitsUnderEveryLineEnd(String lineEnd) {
    TestBuffer buffer =
        editor.open("var Zoë: bool; // 🐟\nhint \"🐟🐟\": Zoe;\n".replace("\n", lineEnd));
    Diagnostic typo = buffer.diagnostics().get(0);
    assertThat(typo.getRange()).isEqualTo(new Range(new Position(1, 13), new Position(1, 16)));

    buffer.replace("Zoe", "not Zoë");
    assertThat(buffer.diagnostics()).isEmpty();
    assertThat(buffer.withHints()).startsWith("var Zoë‹= false›: bool;");
  }

  @Test
  void eachChangeOfABatchSeesTheOneBefore() {
    TestBuffer buffer = editor.open("var x: 1..9;");
    buffer.send(
        List.of(
            change(0, 0, 0, 0, "// a\n"),
            change(1, 12, 1, 12, "\nhint x == 3;"),
            change(2, 10, 2, 11, "7")));
    assertThat(buffer.settled().verdict()).isEqualTo("unique");
    assertThat(valuesOf(buffer).get("x").getAsInt()).isEqualTo(7);
  }

  @Test
  void positionsPastTheEndAreClamped() {
    TestBuffer buffer = editor.open("var p: bool; // note\r\nvar q: bool;");
    buffer.send(List.of(change(0, 13, 0, 999, "hint p;"), change(99, 5, 200, 0, "hint not q;")));
    assertThat(valuesOf(buffer).toString()).isEqualTo("{\"p\":true,\"q\":false}");
    assertThat(await(editor.text().hover(new HoverParams(buffer.id(), new Position(500, 500)))))
        .isNull();
  }

  @Test
  void randomEditsLeaveTheServerWithTheEditorsText() {
    Random random = new Random(5);
    List<String> pieces = List.of("🐟", "é", " ", "x", "\r\n//", "\n//");
    TestBuffer buffer = editor.open("// ¶\nrule missing;");
    for (int i = 0; i < 200; i++) {
      String piece = pieces.get(random.nextInt(pieces.size()));
      buffer.replace("¶", random.nextBoolean() ? piece + "¶" : "¶" + piece);
    }
    assertThat(buffer.diagnostics())
        .extracting(Diagnostic::getRange)
        .containsExactly(buffer.rangeOf("missing"));
  }

  @Test
  void documentsAreIndependentWhateverTheirUris() {
    TestBuffer first = editor.open("file:///no/such%20folder/a.riddle", "var p: bool; hint p;");
    TestBuffer second =
        editor.open("file:///no/such%20folder/b.txt", "var p: bool; hint p and not p;");
    TestBuffer third = editor.open("untitled:Untitled-1", "hint p;");
    assertThat(Stream.of(first, second, third).map(buffer -> buffer.settled().verdict()))
        .containsExactly("unique", "none", "error");
  }

  @Test
  void closingTakesTheDiagnosticsBack() {
    TestBuffer buffer = editor.open("rule missing;");
    assertThat(buffer.diagnostics()).hasSize(1);
    buffer.close();
    editor.inbox().await(PublishDiagnosticsParams.class, sent -> sent.getDiagnostics().isEmpty());
    assertThat(await(editor.text().codeLens(new CodeLensParams(buffer.id())))).isNull();
    assertThat(TestEditor.refusal(() -> buffer.execute("enumerate")).getMessage())
        .endsWith("is not open");
    assertThat(editor.open(buffer.uri(), "rule lost;").hover("rule")).contains("has errors");
  }

  @Test
  void aByteOrderMarkIsNoError() {
    assertThat(editor.open("\uFEFFvar p: bool; hint p;").withHints()).contains("p‹= true›");
  }

  private static JsonObject valuesOf(TestBuffer buffer) {
    return buffer
        .execute("enumerate")
        .getAsJsonArray("solutions")
        .get(0)
        .getAsJsonObject()
        .getAsJsonObject("values");
  }

  private static TextDocumentContentChangeEvent change(
      int line, int character, int endLine, int endCharacter, String text) {
    Range range = new Range(new Position(line, character), new Position(endLine, endCharacter));
    return new TextDocumentContentChangeEvent(range, text);
  }
}
