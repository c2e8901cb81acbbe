package dev.riddle.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;

/** A document in a {@link TestEditor}. It counts positions on its own, to check the server's. */
public final class TestBuffer {
  private static final String CURSOR = "‸";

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

  public void close() {
    editor.text().didClose(new DidCloseTextDocumentParams(id()));
  }
}
