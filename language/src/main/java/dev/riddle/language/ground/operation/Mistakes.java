package dev.riddle.language.ground.operation;

import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Sequence;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Values;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.model.Datum;
import dev.riddle.language.source.Span;

/** The type errors that several operations share, each with the likeliest way out. */
final class Mistakes {
  private static final String SYMBOL_RULE =
      "strings and _ can only be compared to constants, with ==, != and in";

  private Mistakes() {}

  static Failure notBoolean(Operand operand) {
    Value value = operand.value();
    String advice = "";
    if (value instanceof Sequence) {
      advice = "use all(…) or any(…) to join its elements";
    } else if (Values.isScalar(value)) {
      advice = "a comparison such as == or != gives a Boolean";
    }
    return Failure.expected(operand.span(), "a Boolean", value, advice);
  }

  static Failure notInteger(Operand operand) {
    Value value = operand.value();
    String advice = "";
    if (value instanceof Value.Bits) {
      advice = "convert it with unsigned(v) or signed(v)";
    } else if (value instanceof Sequence) {
      advice = "take one element with [i], or add them up with sum(…)";
    } else if (isSymbol(value)) {
      advice = symbolAdvice(value);
    }
    return Failure.expected(operand.span(), "an integer", value, advice);
  }

  /** Two values meet that must be of one kind; {@code verb} says how, as in "compare". */
  static Failure mismatch(Span span, String verb, Value first, Value second) {
    String message =
        "cannot " + verb + " " + Wording.describe(first) + " with " + Wording.describe(second);
    return new Failure(span, message + mismatchAdvice(first, second));
  }

  private static String mismatchAdvice(Value first, Value second) {
    if (first instanceof Value.Symbol symbol
        && second instanceof Value.Member member
        && member.type().members().contains(symbol.datum().text())) {
      return "; write the member without quotes";
    }
    if (isSymbol(first) || isSymbol(second)) {
      return "; " + symbolAdvice(isSymbol(first) ? first : second);
    }
    boolean firstIsBits = first instanceof Value.Bits;
    if (!firstIsBits && !(second instanceof Value.Bits)) {
      return "";
    }
    Value other = firstIsBits ? second : first;
    if (other instanceof Value.Bits) {
      return "; change a width with tobits(unsigned(v), width) or tobits(signed(v), width)";
    }
    return other instanceof Value.Int || other instanceof Value.Bool
        ? "; convert one of them with unsigned(v), signed(v) or tobits(n, width)"
        : "";
  }

  static boolean isSymbol(Value value) {
    return value instanceof Value.Symbol || value instanceof Value.Mixed;
  }

  private static String symbolAdvice(Value value) {
    boolean blank = value instanceof Value.Symbol symbol && symbol.datum() instanceof Datum.Blank;
    return blank ? "skip blanks with a condition such as 'if cell != _'" : SYMBOL_RULE;
  }

  static Failure unordered(Span span, Value symbol) {
    return new Failure(span, Wording.describe(symbol) + " has no order; " + symbolAdvice(symbol));
  }

  static Failure negatedGraph(Span name) {
    return new Failure(
        name,
        "'"
            + name.text()
            + "' can be required or implied, but not negated: it may stand in a show, and in a"
            + " rule, hint or prefer under and, or, all, any, the right of -> and the branches"
            + " of if");
  }
}
