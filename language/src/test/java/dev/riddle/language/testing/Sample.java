package dev.riddle.language.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A random expression: its text, and its meaning worked out with no help from the product. Booleans
 * are 0 and 1, enum members count from 0, and null is undefined.
 */
record Sample(String text, Function<long[], BigInteger> meaning) {
  static Sample of(long value) {
    String text = value < 0 ? "(" + value + ")" : Long.toString(value);
    return new Sample(text, values -> BigInteger.valueOf(value));
  }

  static Sample test(String text, Predicate<long[]> holds) {
    return new Sample(text, values -> holds.test(values) ? BigInteger.ONE : BigInteger.ZERO);
  }

  /** A value that is undefined if any operand is. The format has a %s for each operand. */
  static Sample strict(
      String format, List<Sample> operands, Function<List<BigInteger>, BigInteger> function) {
    Object[] texts = operands.stream().map(Sample::text).toArray();
    return new Sample(
        "(" + format.formatted(texts) + ")",
        values -> {
          List<BigInteger> arguments = new ArrayList<>();
          operands.forEach(operand -> arguments.add(operand.at(values)));
          return arguments.contains(null) ? null : function.apply(arguments);
        });
  }

  /** A Boolean that is false if any operand is undefined. */
  static Sample predicate(String format, List<Sample> operands, Predicate<List<BigInteger>> holds) {
    Sample value = strict(format, operands, xs -> holds.test(xs) ? BigInteger.ONE : null);
    return test(value.text(), values -> value.at(values) != null);
  }

  static Sample conditional(Sample condition, Sample then, Sample otherwise) {
    return new Sample(
        "(if %s then %s else %s)".formatted(condition.text, then.text, otherwise.text),
        values -> (condition.holds(values) ? then : otherwise).at(values));
  }

  /** The element of a list whose indices start at {@code first}. */
  static Sample element(String list, int first, List<Sample> elements, Sample index) {
    return new Sample(
        list + "[" + index.text + "]",
        values -> {
          for (int i = 0; i < elements.size(); i++) {
            if (BigInteger.valueOf(first + i).equals(index.at(values))) {
              return elements.get(i).at(values);
            }
          }
          return null;
        });
  }

  /** The format of a list of this many operands. */
  static String slots(int count) {
    return Collections.nCopies(count, "%s").toString();
  }

  static String listText(List<Sample> elements) {
    return elements.stream().map(Sample::text).toList().toString();
  }

  BigInteger at(long[] values) {
    return meaning.apply(values);
  }

  boolean holds(long[] values) {
    return BigInteger.ONE.equals(at(values));
  }

  Sample named(String name) {
    return new Sample(name, meaning);
  }
}
