package dev.riddle.language.syntax.token;

import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import java.util.Set;

/**
 * A word, sign, literal or comment.
 *
 * @param type the generated parser's number for it
 * @param text as written, except that a name is in NFC
 * @param unclosed whether it is a string, grid or comment that lacks its end
 */
public record Token(Kind kind, int type, String text, int start, int end, boolean unclosed) {
  /** The classes of token. A word that is special only inside a phrase is a {@link #NAME}. */
  public enum Kind {
    NAME,
    RESERVED,
    SIGN,
    INTEGER,
    STRING,
    GRID,
    COMMENT,
    STRAY,
    END
  }

  public boolean is(String spelling) {
    return text.equals(spelling);
  }

  public boolean isAny(Set<String> spellings) {
    return spellings.contains(text);
  }

  public boolean isWord() {
    return kind == Kind.NAME || kind == Kind.RESERVED;
  }

  /** Whether a statement can start after this token. */
  public boolean delimitsStatement() {
    return is(";") || is("{") || is("}");
  }

  public boolean opensBracket() {
    return is("(") || is("[") || is("{");
  }

  public boolean closesBracket() {
    return is(")") || is("]") || is("}");
  }

  /** Whether an operand can end with this token, so that a {@code -} after it subtracts. */
  public boolean endsOperand() {
    return switch (kind) {
      case NAME, INTEGER, STRING, GRID -> true;
      default -> is(")") || is("]") || is("true") || is("false") || is("_");
    };
  }

  public Span span(Source source) {
    return new Span(source, start, end);
  }
}
