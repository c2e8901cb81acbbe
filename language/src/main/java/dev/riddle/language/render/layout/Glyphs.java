package dev.riddle.language.render.layout;

import java.util.Arrays;

/** How much room text takes in a terminal, and which of its characters may be shown. */
public final class Glyphs {
  private static final int ZERO_WIDTH_JOINER = 0x200D;
  private static final int EMOJI_STYLE = 0xFE0F;
  private static final int CONTROL_PICTURES = 0x2400;

  /** The wide characters of Unicode Annex 11: each range's start, then the first one after it. */
  private static final int[] WIDE = {
    0x1100, 0x1160, 0x231A, 0x231C, 0x2329, 0x232B, 0x23E9, 0x23ED, 0x23F0, 0x23F1, 0x23F3, 0x23F4,
    0x25FD, 0x25FF, 0x2614, 0x2616, 0x2648, 0x2654, 0x267F, 0x2680, 0x2693, 0x2694, 0x26A1, 0x26A2,
    0x26AA, 0x26AC, 0x26BD, 0x26BF, 0x26C4, 0x26C6, 0x26CE, 0x26CF, 0x26D4, 0x26D5, 0x26EA, 0x26EB,
    0x26F2, 0x26F4, 0x26F5, 0x26F6, 0x26FA, 0x26FB, 0x26FD, 0x26FE, 0x2705, 0x2706, 0x270A, 0x270C,
    0x2728, 0x2729, 0x274C, 0x274D, 0x274E, 0x274F, 0x2753, 0x2756, 0x2757, 0x2758, 0x2795, 0x2798,
    0x27B0, 0x27B1, 0x27BF, 0x27C0, 0x2B1B, 0x2B1D, 0x2B50, 0x2B51, 0x2B55, 0x2B56, 0x2E80, 0x303F,
    0x3041, 0x3248, 0x3250, 0x4DC0, 0x4E00, 0xA4D0, 0xA960, 0xA983, 0xAC00, 0xD7B0, 0xF900, 0xFB00,
    0xFE10, 0xFE70, 0xFF01, 0xFF61, 0xFFE0, 0xFFE8, 0x16FE0, 0x1BC00, 0x1F004, 0x1F005, 0x1F0CF,
    0x1F0D0, 0x1F18E, 0x1F18F, 0x1F191, 0x1F19B, 0x1F200, 0x1F266, 0x1F300, 0x1F650, 0x1F680,
    0x1F700, 0x1F7E0, 0x1F7F1, 0x1F90C, 0x1FA00, 0x1FA70, 0x1FB00, 0x20000, 0x40000
  };

  private Glyphs() {}

  /** The number of terminal columns: two for most East Asian signs and emoji, none for accents. */
  public static int width(String text) {
    int total = 0;
    int last = 0;
    int previous = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(previous)) {
      int c = text.codePointAt(i);
      if (c == EMOJI_STYLE && last == 1) {
        total++;
        last = 2;
      } else if (!joins(previous, last, c)) {
        last = isWide(c) ? 2 : 1;
        total += last;
      }
      previous = c;
    }
    return total;
  }

  private static boolean joins(int previous, int previousWidth, int c) {
    if (c < 0x300) {
      return false;
    }
    boolean skinTone = c >= 0x1F3FB && c <= 0x1F3FF;
    boolean hangulTail = c >= 0x1160 && c <= 0x11FF;
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || hangulTail
        || (previousWidth == 2 && (skinTone || previous == ZERO_WIDTH_JOINER));
  }

  private static boolean isWide(int c) {
    if (c < WIDE[0]) {
      return false;
    }
    int found = Arrays.binarySearch(WIDE, c);
    int boundsUpToIt = found >= 0 ? found + 1 : -found - 1;
    return boundsUpToIt % 2 == 1;
  }

  /** The text on one line, with a visible sign for whatever would steer a terminal or break XML. */
  public static String printable(String text) {
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) <= '~') {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      safe.appendCodePoint(printable(text.codePointAt(i)));
    }
    return safe.toString();
  }

  private static int printable(int c) {
    if (c == '\t' || c == '\n' || c == '\r') {
      return ' ';
    }
    if (c < ' ') {
      return CONTROL_PICTURES + c;
    }
    boolean reorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    boolean noCharacter = c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE;
    return Character.isISOControl(c) || reorders || noCharacter ? 0xFFFD : c;
  }

  /** The text, cut to at most {@code length} code points with an ellipsis as the last. */
  public static String shorten(String text, int length) {
    if (text.codePointCount(0, text.length()) <= length) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, Math.max(0, length - 1))) + "…";
  }
}
