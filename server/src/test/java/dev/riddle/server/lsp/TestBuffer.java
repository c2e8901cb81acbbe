package dev.riddle.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** A document in a {@link TestEditor}. It counts positions on its own, to check the server's. */
public final class TestBuffer {
  private static final String CURSOR = "‸";

  private static final Gson GSON = new GsonBuilder().serializeNulls().create();

  private final TestEditor editor;
  private final String uri;
  private final int cursor;
  private String text;
  private int version = 1;

  TestBuffer(TestEditor editor, String uri, String marked) {
    this.editor = editor;
    this.uri = uri;
    this.cursor = Math.max(0, marked.indexOf(CURSOR));
    this.text = marked.replace(CURSOR, "");
    editor
        .text()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "riddle", version, text)));
  }

  public String uri() {
    return uri;
  }

  public TextDocumentIdentifier id() {
    return new TextDocumentIdentifier(uri);
  }

  public String text() {
    return text;
  }

  public int version() {
    return version;
  }

  public Position cursor() {
    return positionAt(cursor);
  }

  /** Where {@code needle} first begins. */
  public Position at(String needle) {
    return rangeOf(needle).getStart();
  }

  public Range rangeOf(String needle) {
    assertThat(text).contains(needle);
    int start = text.indexOf(needle);
    return new Range(positionAt(start), positionAt(start + needle.length()));
  }

  public Range whole() {
    return new Range(positionAt(0), positionAt(text.length()));
  }

  public String textOf(Range range) {
    return text.substring(offsetAt(range.getStart()), offsetAt(range.getEnd()));
  }

  public Position positionAt(int offset) {
    String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
    return new Position(lines.length - 1, lines[lines.length - 1].length());
  }

  private int offsetAt(Position position) {
    String[] lines = text.split("(?<=\n)|(?<=\r)(?!\n)", -1);
    int before = Arrays.stream(lines).limit(position.getLine()).mapToInt(String::length).sum();
    return before + position.getCharacter();
  }

  /** Sends an incremental edit of the first {@code needle}. */
  public void replace(String needle, String replacement) {
    apply(List.of(new TextEdit(rangeOf(needle), replacement)));
  }

  /** Sends the edits as one incremental change, last first. */
  public void apply(List<? extends TextEdit> edits) {
    List<TextEdit> sorted = new ArrayList<>(edits);
    sorted.sort(Comparator.comparing(edit -> offsetAt(edit.getRange().getStart())));
    Collections.reverse(sorted);
    List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
    for (TextEdit edit : sorted) {
      Range range = edit.getRange();
      changes.add(new TextDocumentContentChangeEvent(range, edit.getNewText()));
      String before = text.substring(0, offsetAt(range.getStart()));
      text = before + edit.getNewText() + text.substring(offsetAt(range.getEnd()));
    }
    send(changes);
  }

  public void apply(WorkspaceEdit edit) {
    if (edit.getDocumentChanges() == null) {
      apply(edit.getChanges().get(uri));
      return;
    }
    TextDocumentEdit change = edit.getDocumentChanges().get(0).getLeft();
    assertThat(change.getTextDocument().getVersion()).isEqualTo(version);
    apply(change.getEdits().stream().map(either -> either.getLeft()).toList());
  }

  /** Sends the whole text anew. */
  public void setText(String newText) {
    text = newText;
    send(List.of(new TextDocumentContentChangeEvent(newText)));
  }

  /** Sends changes as they are; the buffer's own text does not follow them. */
  public void send(List<TextDocumentContentChangeEvent> changes) {
    version++;
    VersionedTextDocumentIdentifier id = new VersionedTextDocumentIdentifier(uri, version);
    editor.text().didChange(new DidChangeTextDocumentParams(id, changes));
  }

  /** The status of the current version, once the server has done all that it will. */
  public Inbox.Status settled() {
    return status(status -> !status.busy());
  }

  public Inbox.Status status(Predicate<Inbox.Status> wanted) {
    return editor
        .inbox()
        .await(
            Inbox.Status.class,
            status ->
                status.uri().equals(uri) && status.version() == version && wanted.test(status));
  }

  /** The final diagnostics of the current version. */
  public List<Diagnostic> diagnostics() {
    settled();
    return editor.inbox().all(PublishDiagnosticsParams.class).stream()
        .filter(sent -> sent.getUri().equals(uri) && Objects.equals(sent.getVersion(), version))
        .reduce((earlier, later) -> later)
        .orElseThrow()
        .getDiagnostics();
  }

  public List<Command> lenses() {
    return TestEditor.await(editor.text().codeLens(new CodeLensParams(id()))).stream()
        .map(CodeLens::getCommand)
        .toList();
  }

  /** The text with the final inlay hints in it, each between ‹ and ›. */
  public String withHints() {
    settled();
    List<InlayHint> hints =
        TestEditor.await(editor.text().inlayHint(new InlayHintParams(id(), whole())));
    StringBuilder marked = new StringBuilder(text);
    for (int i = hints.size() - 1; i >= 0; i--) {
      InlayHint hint = hints.get(i);
      marked.insert(offsetAt(hint.getPosition()), "‹" + hint.getLabel().getLeft() + "›");
    }
    return marked.toString();
  }

  /** The Markdown of the hover where {@code needle} begins; empty if there is none. */
  public String hover(String needle) {
    Hover hover = TestEditor.await(editor.text().hover(new HoverParams(id(), at(needle))));
    return hover == null ? "" : hover.getContents().getRight().getValue();
  }

  public List<CodeAction> actions(String needle) {
    settled();
    CodeActionParams params =
        new CodeActionParams(id(), rangeOf(needle), new CodeActionContext(List.of()));
    return TestEditor.await(editor.text().codeAction(params)).stream()
        .map(Either::getRight)
        .toList();
  }

  /** Executes a command on this document; {@code more} alternates names and values. */
  public JsonObject execute(String command, Object... more) {
    Object result =
        TestEditor.await(
            editor.server().getWorkspaceService().executeCommand(request(command, more)));
    return result == null ? new JsonObject() : GSON.toJsonTree(result).getAsJsonObject();
  }

  public ExecuteCommandParams request(String command, Object... more) {
    Map<Object, Object> argument = new HashMap<>(Map.of("uri", uri));
    for (int i = 0; i < more.length; i += 2) {
      argument.put(more[i], more[i + 1]);
    }
    return new ExecuteCommandParams("riddle." + command, List.of(argument));
  }

  /** Runs the command of the lens whose title begins so, as any client would. */
  public void click(String title) {
    Command lens =
        lenses().stream()
            .filter(each -> each.getTitle().startsWith(title))
            .findFirst()
            .orElseThrow();
    ExecuteCommandParams request = new ExecuteCommandParams(lens.getCommand(), lens.getArguments());
    TestEditor.await(editor.server().getWorkspaceService().executeCommand(request));
  }

  public void close() {
    editor.text().didClose(new DidCloseTextDocumentParams(id()));
  }
}
