package dev.riddle.language.syntax.token;

/** Which Unicode characters are space, and which may stand in a name. */
public final class Alphabet {
  private static final char LETTER = 'ª';
  private static final char STRAY = '?';
  private static final int ZERO_WIDTH_SPACE = 0x200B;
  private static final int NON_JOINER = 0x200C;
  private static final int JOINER = 0x200D;
  private static final int WORD_JOINER = 0x2060;
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private Alphabet() {}

  public static boolean isSpace(int c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == BYTE_ORDER_MARK
        || c == ZERO_WIDTH_SPACE
        || c == WORD_JOINER;
  }

  public static boolean startsName(int c) {
    return c == '_' || Character.isLetter(c) || Character.getType(c) == Character.LETTER_NUMBER;
  }

  public static boolean continuesName(int c) {
    int type = Character.getType(c);
    return startsName(c)
        || Character.isDigit(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || c == NON_JOINER
        || c == JOINER;
  }

  /** Whether a word is spelled like a name. It may still be reserved. */
  public static boolean isName(String word) {
    return !word.isEmpty()
        && startsName(word.codePointAt(0))
        && word.codePoints().allMatch(Alphabet::continuesName);
  }

  /**
   * The text with each character beyond ASCII replaced by one of its class, at the same offset. The
   * lexer's tables could not hold the classes themselves.
   */
  static char[] fold(String text) {
    char[] folded = text.toCharArray();
    for (int i = 0; i < folded.length; i++) {
      char c = folded[i];
      if ((c >= ' ' && c <= '~') || c == '\n' || c == '\r') {
        continue;
      }
      int codePoint = text.codePointAt(i);
      boolean inName = i > 0 && continuesName(folded[i - 1]);
      boolean letter = inName ? continuesName(codePoint) : startsName(codePoint);
      folded[i] = letter ? LETTER : isSpace(codePoint) ? ' ' : STRAY;
      if (Character.isSupplementaryCodePoint(codePoint)) {
        folded[i + 1] = folded[i];
        i++;
      }
    }
    return folded;
  }
}
