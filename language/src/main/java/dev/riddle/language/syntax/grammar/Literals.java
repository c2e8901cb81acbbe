package dev.riddle.language.syntax.grammar;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;

/** Reads the values of numbers and strings, and reports those that are malformed. */
final class Literals {
  private static final String ESCAPES = "\"\\nt";
  private static final String ESCAPED = "\"\\\n\t";

  private final long allowedBits;
  private final List<Diagnostic> errors;

  Literals(Budget budget, List<Diagnostic> errors) {
    this.allowedBits = budget.limit(Limit.INTEGER_BITS);
    this.errors = errors;
  }

  BigInteger integer(String text, Span span) {
    int radix = radixOf(text);
    String digits = radix == 10 ? text : text.substring(2);
    if (!areDigits(digits, radix)) {
      errors.add(Diagnostic.error(span, whyMalformed(text, radix)));
      return BigInteger.ZERO;
    }
    // Conversion takes quadratic time, so the length is judged first.
    long fewestBits = (significantDigits(digits) - 1L) * (31 - Integer.numberOfLeadingZeros(radix));
    if (fewestBits <= allowedBits) {
      BigInteger value = new BigInteger(digits, radix);
      if (value.bitLength() <= allowedBits) {
        return value;
      }
    }
    String need = "this number has too many bits";
    String message = new LimitExceededException(Limit.INTEGER_BITS, allowedBits, need).getMessage();
    errors.add(Diagnostic.error(span, Objects.requireNonNull(message)));
    return BigInteger.ZERO;
  }

  private static int radixOf(String text) {
    if (text.regionMatches(true, 0, "0x", 0, 2)) {
      return 16;
    }
    return text.regionMatches(true, 0, "0b", 0, 2) ? 2 : 10;
  }

  private static boolean areDigits(String digits, int radix) {
    for (int i = 0; i < digits.length(); i++) {
      if (digits.charAt(i) > 'z' || Character.digit(digits.charAt(i), radix) < 0) {
        return false;
      }
    }
    return !digits.isEmpty();
  }

  private static int significantDigits(String digits) {
    int zeros = 0;
    while (zeros < digits.length() && digits.charAt(zeros) == '0') {
      zeros++;
    }
    return digits.length() - zeros;
  }

  private static String whyMalformed(String text, int radix) {
    if (areDigits(text.substring(radix == 10 ? 0 : 2).replace("_", ""), radix)) {
      return "a number is written without '_'";
    }
    return switch (radix) {
      case 16 -> "'0x' must be followed by the digits 0 to 9 and A to F";
      case 2 -> "'0b' must be followed by the digits 0 and 1";
      default -> "this is no number, and a name cannot start with a digit; a product needs '*'";
    };
  }

  String string(String quoted, Span span) {
    StringBuilder value = new StringBuilder();
    int end = quoted.length() - 1;
    for (int i = 1; i < end; i++) {
      char c = quoted.charAt(i);
      int escape = c == '\\' ? ESCAPES.indexOf(quoted.charAt(i + 1)) : -1;
      if (escape >= 0) {
        value.append(ESCAPED.charAt(escape));
        i++;
        continue;
      }
      if (c == '\\') {
        reportEscape(new Span(span.source(), span.start() + i, span.start() + i + 1));
      }
      value.append(c);
    }
    return value.toString();
  }

  private void reportEscape(Span backslash) {
    errors.add(
        Diagnostic.error(
            backslash,
            "unknown escape; a string may hold \\\", \\\\, \\n and \\t",
            new Diagnostic.Fix("Write the backslash as \\\\", backslash, "\\\\")));
  }
}
