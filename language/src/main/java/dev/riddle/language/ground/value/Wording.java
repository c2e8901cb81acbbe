package dev.riddle.language.ground.value;

import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Domain;
import java.math.BigInteger;
import java.util.Locale;

/** Puts values into an author's words, for messages. */
public final class Wording {
  private static final int LONGEST = 40;

  private Wording() {}

  /** A noun phrase, such as "the integer 3" or "a member of Color". */
  public static String describe(Value value) {
    if (value instanceof Value.Bool) {
      return "a Boolean";
    } else if (value instanceof Value.Int) {
      return value.isConstant() ? "the integer " + brief(value) : "an integer";
    } else if (value instanceof Value.Member member) {
      return "a member of " + member.type().name();
    } else if (value instanceof Value.Bits bits) {
      return "a bit-vector of " + count(bits.word().width(), "bit");
    } else if (value instanceof Value.Symbol symbol) {
      return symbol.datum() instanceof Datum.Blank ? "the blank _" : "the string " + brief(value);
    } else if (value instanceof Value.Mixed) {
      return "a choice that may be a string or _";
    } else if (value instanceof Sequence list) {
      return "a list of " + count(list.length(), "element");
    }
    return value instanceof Value.Type ? "a domain" : "a picture";
  }

  /** A constant scalar as it is written, and "…" for anything else. */
  public static String brief(Value value) {
    if (!Values.isConstantScalar(value)) {
      return "…";
    }
    Datum datum = Values.datum(value);
    String text = shortened(datum.text());
    return datum instanceof Datum.Text ? '"' + text + '"' : text;
  }

  /** The start of a text that may be very long, on one line. */
  public static String shortened(String text) {
    boolean fits = text.codePointCount(0, text.length()) <= LONGEST;
    String start = fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "…";
    return start.replaceAll("\\s+", " ");
  }

  /** An index set, a range or a list of positions as it is written. */
  public static String of(Domain domain) {
    if (domain instanceof Domain.Listed listed) {
      return shortened(listed.values().toString());
    }
    if (domain instanceof Domain.Members members && domain.size().signum() == 0) {
      return "an empty range of " + members.enumName();
    }
    return shortened(Datum.of(domain, domain.min()).text())
        + ".."
        + shortened(Datum.of(domain, domain.max()).text());
  }

  /** Such as "1 row" or "2,000 rows". */
  public static String count(long number, String noun) {
    return count(BigInteger.valueOf(number), noun);
  }

  public static String count(BigInteger number, String noun) {
    if (number.bitLength() > 2 * Long.SIZE) {
      return "over 10^38 " + noun + "s";
    }
    String plural = number.equals(BigInteger.ONE) ? "" : "s";
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, plural);
  }
}
