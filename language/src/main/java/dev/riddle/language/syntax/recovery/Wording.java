package dev.riddle.language.syntax.recovery;

import dev.riddle.language.source.Source;
import dev.riddle.language.syntax.token.Token;
import java.util.List;
import java.util.Locale;

/** How messages speak of tokens. */
final class Wording {
  private static final int LONGEST_QUOTE = 40;

  private Wording() {}

  static String describe(Token token) {
    return switch (token.kind()) {
      case END -> "the end of the text";
      case STRING -> "a string";
      case GRID -> "a grid";
      case STRAY -> character(token.text().codePointAt(0));
      default -> quote(token.text());
    };
  }

  private static String quote(String text) {
    boolean isLong = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    return "'"
        + (isLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…" : text)
        + "'";
  }

  private static String character(int c) {
    String code = String.format(Locale.ROOT, "U+%04X", c);
    return switch (Character.getType(c)) {
      case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED ->
          "the invisible character " + code;
      default ->
          "the character '" + Character.toString(c) + "'" + (c > '~' ? " (" + code + ")" : "");
    };
  }

  /** Such as "a, b or c". */
  static String alternatives(List<String> choices) {
    int last = choices.size() - 1;
    return last == 0
        ? choices.get(0)
        : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
  }

  static String unclosed(Token bracket, String closer, Source source) {
    return "missing '"
        + closer
        + "' to close the '"
        + bracket.text()
        + "' on line "
        + source.lineAt(bracket.start());
  }
}
