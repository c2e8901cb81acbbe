package dev.riddle.server.lsp;

import static dev.riddle.server.lsp.TestEditor.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Types the examples, and sends every request about what has been typed so far. */
class UnfinishedTextTest {
  /** {@code -Driddle.prefixes=100000} tries every prefix. */
  private static final int PREFIXES = Integer.getInteger("riddle.prefixes", 8);

  private static final List<String> COMMANDS =
      List.of("showVerdict", "nextSolution", "previousSolution", "cnf");

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      return files.filter(file -> file.toString().endsWith(".riddle")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyRequestIsAnsweredAndEveryVersionGetsDiagnostics(Path example) throws IOException {
    String text = Files.readString(example);
    Random random = new Random(text.hashCode());
    List<Integer> lengths =
        IntStream.rangeClosed(0, text.length())
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(lengths, random);
    try (TestEditor editor =
        new TestEditor(TestEditor.fullCapabilities(), Map.of("timeLimit", 0.1))) {
      TestBuffer buffer = editor.open("");
      for (int length : lengths.subList(0, Math.min(PREFIXES, lengths.size()))) {
        // Cutting back to a semicolon leaves a model that runs, and so reaches the later stages.
        int end = random.nextInt(3) == 0 ? text.lastIndexOf(';', length) + 1 : length;
        buffer.setText(text.substring(0, end));
        assertThat(buffer.diagnostics())
            .noneMatch(diagnostic -> diagnostic.getMessage().getLeft().contains("Internal error"));
        List<CompletableFuture<?>> answers = new ArrayList<>(aboutTheDocument(editor, buffer));
        answers.addAll(aboutAPosition(editor, buffer, buffer.positionAt(end)));
        answers.addAll(aboutAPosition(editor, buffer, buffer.positionAt(random.nextInt(end + 1))));
        answers.forEach(UnfinishedTextTest::assertAnswered);
        editor.inbox().clear();
      }
    }
  }

  private static List<CompletableFuture<?>> aboutTheDocument(TestEditor editor, TestBuffer buffer) {
    TextDocumentService text = editor.text();
    List<CompletableFuture<?>> answers = new ArrayList<>();
    answers.add(text.codeLens(new CodeLensParams(buffer.id())));
    answers.add(text.inlayHint(new InlayHintParams(buffer.id(), buffer.whole())));
    answers.add(text.documentSymbol(new DocumentSymbolParams(buffer.id())));
    answers.add(text.foldingRange(new FoldingRangeRequestParams(buffer.id())));
    answers.add(text.semanticTokensFull(new SemanticTokensParams(buffer.id())));
    answers.add(
        text.formatting(new DocumentFormattingParams(buffer.id(), new FormattingOptions(2, true))));
    for (String command : COMMANDS) {
      answers.add(editor.server().getWorkspaceService().executeCommand(buffer.request(command)));
    }
    return answers;
  }

  private static List<CompletableFuture<?>> aboutAPosition(
      TestEditor editor, TestBuffer buffer, Position at) {
    TextDocumentService text = editor.text();
    TextDocumentIdentifier id = buffer.id();
    return List.of(
        text.hover(new HoverParams(id, at)),
        text.completion(new CompletionParams(id, at)),
        text.signatureHelp(new SignatureHelpParams(id, at)),
        text.definition(new DefinitionParams(id, at)),
        text.references(new ReferenceParams(id, at, new ReferenceContext(true))),
        text.documentHighlight(new DocumentHighlightParams(id, at)),
        text.prepareRename(new PrepareRenameParams(id, at)),
        text.rename(new RenameParams(id, at, "renamed")),
        text.codeAction(
            new CodeActionParams(id, new Range(at, at), new CodeActionContext(List.of()))));
  }

  /** A refusal with a reason is an answer. An internal error is logged, which fails the editor. */
  private static void assertAnswered(CompletableFuture<?> answer) {
    try {
      await(answer);
    } catch (ResponseErrorException refusal) {
      assertThat(refusal.getResponseError().getCode())
          .as(refusal.getMessage())
          .isEqualTo(ResponseErrorCode.RequestFailed.getValue());
    }
  }
}
