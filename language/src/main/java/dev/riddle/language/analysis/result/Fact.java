package dev.riddle.language.analysis.result;

import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Unknown;
import java.math.BigInteger;

/** An unknown has a value ({@code is}), or does not have it. */
public record Fact(Unknown unknown, BigInteger value, boolean is) {
  public static Fact is(Unknown unknown, BigInteger value) {
    return new Fact(unknown, value, true);
  }

  public static Fact isNot(Unknown unknown, BigInteger value) {
    return new Fact(unknown, value, false);
  }

  public Datum datum() {
    return Datum.of(unknown.domain(), value);
  }

  /** The fact in the language, such as {@code cell[1, 3] == 4} or {@code not lit[2]}. */
  public String expression() {
    String name = unknown.name().replace(",", ", ");
    if (datum() instanceof Datum.Bool bool) {
      return bool.value() == is ? name : "not " + name;
    }
    return name + (is ? " == " : " != ") + datum().text();
  }

  /** A statement that an author can add to the model. */
  public String hintText() {
    return "hint " + expression() + ";";
  }
}
