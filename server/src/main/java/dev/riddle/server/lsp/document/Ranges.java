package dev.riddle.server.lsp.document;

import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Converts between offsets and LSP positions, which both count UTF-16 code units. */
public final class Ranges {
  private Ranges() {}

  public static Position positionAt(Source source, int offset) {
    int line = source.lineAt(offset);
    return new Position(line - 1, offset - source.lineStart(line));
  }

  public static Range of(Span span) {
    return new Range(
        positionAt(span.source(), span.start()), positionAt(span.source(), span.end()));
  }

  public static TextEdit edit(Span replaced, String replacement) {
    return new TextEdit(of(replaced), replacement);
  }

  static int offsetAt(Source source, Position position) {
    if (position.getLine() < 0) {
      return 0;
    }
    if (position.getLine() >= source.lineCount()) {
      return source.text().length();
    }
    int line = position.getLine() + 1;
    int character = Math.max(0, Math.min(position.getCharacter(), source.lineText(line).length()));
    return source.lineStart(line) + character;
  }

  static Span spanOf(Source source, Range range) {
    int start = offsetAt(source, range.getStart());
    int end = offsetAt(source, range.getEnd());
    return new Span(source, Math.min(start, end), Math.max(start, end));
  }
}
