package dev.riddle.server.lsp.text;

import static dev.riddle.server.lsp.TestEditor.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.server.lsp.TestBuffer;
import dev.riddle.server.lsp.TestEditor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Drives the real server. The emoji and CRLF line ends put every position to the test. */
class TextFeaturesTest {
  private static final String MODEL =
      "var queen[1..4]: bool;\r\nfor i in 1..2 {\r\n  rule \"😀\": que‸en[i] or any(queen);\r\n}\r\n";

  private final TestEditor editor = new TestEditor();

  @AfterEach
  void close() throws IOException {
    editor.close();
  }

  private static CompletionItem proposal(TestEditor editor, TestBuffer buffer, String label) {
    return await(editor.text().completion(new CompletionParams(buffer.id(), buffer.cursor())))
        .getLeft()
        .stream()
        .filter(item -> item.getLabel().equals(label))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void advertisesEveryFeature() {
    ServerCapabilities offer = editor.offer();
    assertThat(
            Arrays.<Object>asList(
                offer.getCompletionProvider(),
                offer.getSignatureHelpProvider(),
                offer.getDefinitionProvider(),
                offer.getReferencesProvider(),
                offer.getDocumentHighlightProvider(),
                offer.getRenameProvider(),
                offer.getDocumentSymbolProvider(),
                offer.getFoldingRangeProvider(),
                offer.getSemanticTokensProvider(),
                offer.getDocumentFormattingProvider()))
        .doesNotContainNull();
  }

  @Test
  void completesAHalfTypedWordWithASnippet() {
    TestBuffer buffer = editor.open("var x[1..3]: bool;\r\nrule \"😀\": dist‸");
    CompletionItem item = proposal(editor, buffer, "distinct");
    assertThat(item.getInsertTextFormat()).isEqualTo(InsertTextFormat.Snippet);
    assertThat(item.getDocumentation().getRight().getValue()).contains("differ");
    buffer.apply(List.of(item.getTextEdit().getLeft()));
    assertThat(buffer.text()).endsWith("\"😀\": distinct($0)");
  }

  @Test
  void aPlainClientGetsNoSnippetsAndAFlatOutline() throws IOException {
    try (TestEditor plain = new TestEditor(new ClientCapabilities(), Map.of())) {
      TestBuffer buffer = plain.open("enum E { A, B } rule ‸");
      assertThat(proposal(plain, buffer, "at most").getTextEdit().getLeft().getNewText())
          .isEqualTo("at most");
      assertThat(await(plain.text().documentSymbol(new DocumentSymbolParams(buffer.id()))))
          .hasSize(3)
          .allMatch(Either::isLeft);
    }
  }

  @Test
  void marksTheParameterAtTheCursor() {
    TestBuffer buffer = editor.open("show windows([1, 2], ‸");
    SignatureHelp help =
        await(editor.text().signatureHelp(new SignatureHelpParams(buffer.id(), buffer.cursor())));
    SignatureInformation signature = help.getSignatures().get(0);
    var offsets = signature.getParameters().get(help.getActiveParameter()).getLabel().getRight();
    assertThat(signature.getLabel().substring(offsets.getFirst(), offsets.getSecond()))
        .isEqualTo("k");
  }

  @Test
  void findsTheDefinitionAndTheUses() {
    TestBuffer buffer = editor.open(MODEL);
    assertThat(
            await(editor.text().definition(new DefinitionParams(buffer.id(), buffer.cursor())))
                .getLeft())
        .extracting(Location::getRange)
        .containsExactly(buffer.rangeOf("queen"));
    ReferenceParams uses =
        new ReferenceParams(buffer.id(), buffer.cursor(), new ReferenceContext(false));
    List<Location> found = List.copyOf(await(editor.text().references(uses)));
    assertThat(found)
        .extracting(place -> buffer.textOf(place.getRange()))
        .containsExactly("queen", "queen");
    DocumentHighlightParams here = new DocumentHighlightParams(buffer.id(), buffer.cursor());
    List<DocumentHighlight> highlights = List.copyOf(await(editor.text().documentHighlight(here)));
    assertThat(highlights)
        .extracting(DocumentHighlight::getKind)
        .containsExactly(
            DocumentHighlightKind.Write, DocumentHighlightKind.Read, DocumentHighlightKind.Read);
  }

  @Test
  void renamesOrSaysWhyNot() {
    TestBuffer buffer = editor.open(MODEL);
    Position cursor = buffer.cursor();
    Range target =
        await(editor.text().prepareRename(new PrepareRenameParams(buffer.id(), cursor))).getFirst();
    assertThat(buffer.textOf(target)).isEqualTo("queen");
    assertThatThrownBy(
            () -> await(editor.text().rename(new RenameParams(buffer.id(), cursor, "i"))))
        .isInstanceOf(ResponseErrorException.class)
        .hasMessageContaining("already means");
    assertThatThrownBy(
            () ->
                await(
                    editor
                        .text()
                        .prepareRename(new PrepareRenameParams(buffer.id(), buffer.at("any")))))
        .hasMessageContaining("not declared");

    buffer.apply(await(editor.text().rename(new RenameParams(buffer.id(), cursor, "后"))));
    assertThat(buffer.text()).isEqualTo(MODEL.replace("‸", "").replace("queen", "后"));
  }

  @Test
  void outlinesAndFoldsTheLatestText() {
    TestBuffer buffer = editor.open(MODEL);
    buffer.replace("for i", "\r\nfor k");
    DocumentSymbol loop =
        await(editor.text().documentSymbol(new DocumentSymbolParams(buffer.id())))
            .get(1)
            .getRight();
    assertThat(buffer.textOf(loop.getSelectionRange())).isEqualTo("for k in 1..2");
    assertThat(loop.getChildren()).extracting(DocumentSymbol::getName).containsExactly("😀");
    assertThat(await(editor.text().foldingRange(new FoldingRangeRequestParams(buffer.id()))))
        .containsExactly(new FoldingRange(2, 3));
  }

  @Test
  void colorsWithRelativePositions() {
    TestBuffer buffer = editor.open("/* a\r\nb */ let n = len(\"😀\");");
    List<Integer> data =
        await(editor.text().semanticTokensFull(new SemanticTokensParams(buffer.id()))).getData();
    List<String> types = editor.offer().getSemanticTokensProvider().getLegend().getTokenTypes();
    List<String> tokens = new ArrayList<>();
    for (int i = 0; i < data.size(); i += 5) {
      tokens.add(data.subList(i, i + 3) + " " + types.get(data.get(i + 3)) + " " + data.get(i + 4));
    }
    assertThat(tokens)
        .containsExactly(
            "[0, 0, 4] comment 0",
            "[1, 0, 4] comment 0",
            "[0, 5, 3] keyword 0",
            "[0, 4, 1] variable 3",
            "[0, 4, 3] function 4",
            "[0, 4, 4] string 0");
  }

  private List<? extends TextEdit> format(TestBuffer buffer) {
    return await(
        editor
            .text()
            .formatting(new DocumentFormattingParams(buffer.id(), new FormattingOptions(2, true))));
  }

  @Test
  void formatsOnceAndLeavesBrokenTextAlone() {
    TestBuffer buffer = editor.open("show\"😀\":1+2;// sum\r\nshow 3;");
    buffer.apply(format(buffer));
    assertThat(buffer.text()).isEqualTo("show \"😀\": 1 + 2; // sum\r\nshow 3;\r\n");
    assertThat(format(buffer)).isEmpty();
    assertThat(format(editor.open("show   (1"))).isEmpty();
  }
}
