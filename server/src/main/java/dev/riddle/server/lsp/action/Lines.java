package dev.riddle.server.lsp.action;

import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.server.lsp.document.Ranges;
import org.eclipse.lsp4j.TextEdit;

/** Adds and removes whole lines in the way that the file is written. */
final class Lines {
  private Lines() {}

  /** The line end of the first line. */
  static String ending(Source source) {
    if (source.lineCount() == 1) {
      return "\n";
    }
    return source.text().substring(source.lineText(1).length(), source.lineStart(2));
  }

  static TextEdit append(Source source, String line) {
    int end = source.text().length();
    String opening = source.lineText(source.lineCount()).isEmpty() ? "" : ending(source);
    return Ranges.edit(new Span(source, end, end), opening + line + ending(source));
  }

  /** Removes the span, and its lines too if nothing else stands on them. */
  static TextEdit remove(Span span) {
    Source source = span.source();
    int lastLine = source.lineAt(span.end());
    int start = source.lineStart(span.line());
    int end =
        lastLine < source.lineCount() ? source.lineStart(lastLine + 1) : source.text().length();
    boolean alone =
        source.text().substring(start, span.start()).isBlank()
            && source.text().substring(span.end(), end).isBlank();
    return Ranges.edit(alone ? new Span(source, start, end) : span, "");
  }
}
