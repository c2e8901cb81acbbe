package dev.riddle.language.ground.grid;

import dev.riddle.language.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Cuts the text of a grid into lines, and knows what is white space. */
final class Lines {
  private Lines() {}

  /** The lines that may be rows: all but those of spaces alone. A tab may be a separator. */
  static List<Span> of(Span content) {
    String text = content.source().text();
    List<Span> lines = new ArrayList<>();
    int start = content.start();
    for (int at = start; at <= content.end(); at++) {
      if (at == content.end() || text.charAt(at) == '\n' || text.charAt(at) == '\r') {
        Span line = new Span(content.source(), start, at);
        if (!isEmpty(line) || hasTab(line)) {
          lines.add(line);
        }
        start = at + 1;
      }
    }
    return lines;
  }

  /** The lines of a literal without their common indentation and the margins at its quotes. */
  static List<Span> unindented(Span content) {
    List<Span> lines = of(content);
    String indentation = null;
    for (Span line : lines) {
      if (!isEmpty(line) && line.start() > content.start()) {
        String own = line.text().substring(0, trimmed(line).start() - line.start());
        indentation = indentation == null ? own : commonPrefix(indentation, own);
      }
    }
    List<Span> result = new ArrayList<>();
    for (Span line : lines) {
      int margin = indentation == null ? 0 : commonPrefix(indentation, line.text()).length();
      Span rest = new Span(line.source(), line.start() + margin, line.end());
      boolean besideQuotes = line.start() == content.start() || line.end() == content.end();
      if (!isEmpty(rest) || (hasTab(rest) && !besideQuotes)) {
        result.add(rest);
      }
    }
    return result;
  }

  private static String commonPrefix(String first, String second) {
    int length = 0;
    while (length < Math.min(first.length(), second.length())
        && first.charAt(length) == second.charAt(length)) {
      length++;
    }
    return first.substring(0, length);
  }

  /** Includes the non-breaking and the zero-width spaces that copied text brings along. */
  static boolean isSpace(char character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || character == '\u200B'
        || character == '\uFEFF';
  }

  static Span trimmed(Span span) {
    String text = span.source().text();
    int start = span.start();
    int end = span.end();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return new Span(span.source(), start, end);
  }

  static boolean isEmpty(Span span) {
    Span trimmed = trimmed(span);
    return trimmed.start() == trimmed.end();
  }

  private static boolean hasTab(Span line) {
    return line.text().indexOf('\t') >= 0;
  }

  /** Whether the line has nothing but {@code - + = |} and spaces, and no tab between them. */
  static boolean looksLikeRuler(Span line) {
    String text = trimmed(line).text();
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      if (character == '\t' || ("-+=|".indexOf(character) < 0 && !isSpace(character))) {
        return false;
      }
    }
    return !text.isEmpty();
  }
}
