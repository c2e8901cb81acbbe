package dev.riddle.server.cli.console;

import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.render.text.Style;
import dev.riddle.language.source.Span;

/** Quotes the first line of a span, with carets under it. A long line is cut to the part nearby. */
final class Excerpt {
  private static final int MOST_BEFORE = 80;
  private static final int MOST_AFTER = 100;

  private Excerpt() {}

  static String of(Span span, Style style) {
    String line = span.source().lineText(span.line());
    if (line.isBlank()) {
      return "";
    }
    int lineStart = span.source().lineStart(span.line());
    int start = Math.min(span.start() - lineStart, line.length());
    int end = Math.max(start, Math.min(span.end() - lineStart, line.length()));
    String before = visible(tail(line.substring(0, start)));
    String after = visible(Glyphs.shorten(line.substring(start), MOST_AFTER));
    String marked = visible(Glyphs.shorten(line.substring(start, end), MOST_AFTER));
    String carets = "^".repeat(Math.max(1, Glyphs.width(marked)));
    return "  "
        + before
        + after
        + "\n  "
        + " ".repeat(Glyphs.width(before))
        + style.bad(carets)
        + "\n";
  }

  private static String tail(String text) {
    if (text.codePointCount(0, text.length()) <= MOST_BEFORE) {
      return text;
    }
    return "…" + text.substring(text.offsetByCodePoints(text.length(), -MOST_BEFORE));
  }

  private static String visible(String text) {
    return Glyphs.printable(text.replace("\t", "    "));
  }
}
