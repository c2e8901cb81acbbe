package dev.riddle.language.ground.grid;

import dev.riddle.language.ground.value.Context;
import dev.riddle.language.model.Datum;
import dev.riddle.language.source.Span;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the text of one cell means. */
final class CellText {
  private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:0|[1-9][0-9]*+)");
  private static final Pattern HEXADECIMAL = Pattern.compile("0x[0-9a-fA-F]++");
  private static final Pattern BINARY = Pattern.compile("0b[01]++");
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{N}_]*+|\\X");
  private static final Pattern PHRASE = Pattern.compile("\\p{L}[^,;\\t\"]*+");
  private static final Pattern NUMBER_LIKE = Pattern.compile("[-+0-9.,_ ]++");
  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]++|\"\")*+\"");

  private CellText() {}

  /** The cell's value; absent if it is no blank, integer, word or single sign. */
  static @Nullable Datum read(Span cell, Separator separator, Context context) {
    String text = cell.text();
    boolean quoted = separator.isDelimiter() && text.startsWith("\"");
    if (quoted) {
      if (!QUOTED.matcher(text).matches()) {
        return null;
      }
      Span inside = new Span(cell.source(), cell.start() + 1, cell.end() - 1);
      text = Lines.trimmed(inside).text().replace("\"\"", "\"");
    }
    if (text.isEmpty() || text.equals(".") || text.equals("-") || text.equals("_")) {
      return new Datum.Blank();
    }
    // Data tools write the integers of a column that has empty cells as 4.0.
    boolean padded = separator.isDelimiter() && text.endsWith(".0");
    BigInteger number = integer(padded ? text.substring(0, text.length() - 2) : text, context);
    if (number != null) {
      return new Datum.Int(number);
    }
    boolean isString =
        WORD.matcher(text).matches()
            || (quoted && !NUMBER_LIKE.matcher(text).matches())
            || (separator.isDelimiter() && PHRASE.matcher(text).matches());
    return isString ? new Datum.Text(Normalizer.normalize(text, Normalizer.Form.NFC)) : null;
  }

  private static @Nullable BigInteger integer(String text, Context context) {
    if (text.length() == 1) {
      int digit = Character.digit(text.charAt(0), 10);
      return digit < 0 ? null : BigInteger.valueOf(digit);
    }
    String plain = text.replace('−', '-');
    if (DECIMAL.matcher(plain).matches()) {
      return digits(plain, 10, context);
    } else if (HEXADECIMAL.matcher(plain).matches()) {
      return digits(plain.substring(2), 16, context);
    }
    return BINARY.matcher(plain).matches() ? digits(plain.substring(2), 2, context) : null;
  }

  private static BigInteger digits(String digits, int radix, Context context) {
    // Parsing is quadratic, so a hopeless length is refused first.
    context.expectBits(BigInteger.valueOf(digits.length() - 1L));
    return context.checked(new BigInteger(digits, radix));
  }
}
