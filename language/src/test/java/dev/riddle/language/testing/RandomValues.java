package dev.riddle.language.testing;

import static dev.riddle.language.testing.Sample.slots;
import static dev.riddle.language.testing.Sample.strict;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Random integers, enum members and bit-vectors. */
final class RandomValues {
  private static final BigInteger MODULUS = BigInteger.ONE.shiftLeft(RandomUnknowns.WIDTH);

  /** Functions that random expressions may call. */
  static final String FUNCTIONS =
      """
      let flip(a, negate) = if negate then 0 - a else a;
      let total(xs) = if len(xs) == 0 then 0 else xs[1] + total(xs[2..len(xs)]);
      """;

  /** Integers that a let has named. */
  final List<Sample> named = new ArrayList<>();

  private final Random random;
  private final RandomUnknowns unknowns;
  private final IntFunction<Sample> formula;

  RandomValues(Random random, RandomUnknowns unknowns, IntFunction<Sample> formula) {
    this.random = random;
    this.unknowns = unknowns;
    this.formula = formula;
  }

  <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  static List<Sample> several(int count, Supplier<Sample> maker) {
    return Stream.generate(maker).limit(count).toList();
  }

  Sample integer(int depth) {
    if (depth <= 0) {
      return leaf();
    }
    int below = depth - 1;
    return switch (random.nextInt(16)) {
      case 0 -> binary("%s + %s", below, BigInteger::add);
      case 1 -> binary("%s - %s", below, BigInteger::subtract);
      case 2 -> binary("%s * %s", below, BigInteger::multiply);
      case 3 -> division(below);
      case 4 -> strict("abs(%s)", List.of(integer(below)), xs -> xs.get(0).abs());
      case 5 -> strict("-%s", List.of(integer(below)), xs -> xs.get(0).negate());
      case 6, 7 -> aggregate(below);
      case 8 -> Sample.conditional(formula.apply(below), integer(below), integer(below));
      case 9 -> element(() -> integer(below), below);
      case 10 -> count(below);
      case 11 -> weightedSum(below);
      case 12 -> ofWord(below);
      case 13 -> flipped(below);
      case 14 -> gridElement(below);
      default -> leaf();
    };
  }

  private Sample leaf() {
    int choice = random.nextInt(8);
    if (choice == 0 && !named.isEmpty()) {
      return pick(named);
    }
    return choice < 3 ? Sample.of(random.nextInt(8) - 3) : pick(unknowns.integers);
  }

  /** An integer that is surely no constant, so that it may be 0 or out of range. */
  Sample open(int depth) {
    Sample unknown = pick(unknowns.integers);
    return random.nextBoolean()
        ? unknown
        : strict("%s + %s", List.of(unknown, integer(depth)), xs -> xs.get(0).add(xs.get(1)));
  }

  private Sample binary(String format, int depth, BinaryOperator<BigInteger> function) {
    return strict(
        format,
        List.of(integer(depth), integer(depth)),
        xs -> function.apply(xs.get(0), xs.get(1)));
  }

  private Sample division(int depth) {
    Sample divisor = random.nextBoolean() ? open(depth) : Sample.of(pick(List.of(-3, -1, 2, 3, 4)));
    List<Sample> operands = List.of(integer(depth), divisor);
    boolean remainder = random.nextBoolean();
    return strict(
        remainder ? "%s %% %s" : "%s / %s",
        operands,
        xs -> {
          if (xs.get(1).signum() == 0) {
            return null;
          }
          BigInteger quotient =
              new BigDecimal(xs.get(0))
                  .divide(new BigDecimal(xs.get(1)), 0, RoundingMode.FLOOR)
                  .toBigIntegerExact();
          return remainder ? xs.get(0).subtract(quotient.multiply(xs.get(1))) : quotient;
        });
  }

  private Sample aggregate(int depth) {
    String name = pick(List.of("sum", "total", "product", "min", "max"));
    BinaryOperator<BigInteger> join =
        switch (name) {
          case "product" -> BigInteger::multiply;
          case "min" -> BigInteger::min;
          case "max" -> BigInteger::max;
          default -> BigInteger::add;
        };
    int count = 1 + random.nextInt(3);
    return strict(
        name + "(" + slots(count) + ")",
        several(count, () -> integer(depth - 1)),
        xs -> xs.stream().reduce(join).orElseThrow());
  }

  Sample element(Supplier<Sample> maker, int depth) {
    List<Sample> options = several(1 + random.nextInt(3), maker);
    return Sample.element(Sample.listText(options), 1, options, open(depth));
  }

  private Sample gridElement(int depth) {
    List<Sample> top = several(2, this::leaf);
    List<Sample> bottom = several(2, this::leaf);
    Sample column = random.nextBoolean() ? open(depth) : Sample.of(2);
    Sample row = open(depth);
    List<Sample> rows =
        List.of(Sample.element("", 1, top, column), Sample.element("", 1, bottom, column));
    String format = pick(List.of("[%s, %s][%s, %s]", "[%s, %s][%s][%s]", "[%s, %s][%s, *][%s]"));
    String text =
        format.formatted(Sample.listText(top), Sample.listText(bottom), row.text(), column.text());
    return Sample.element("", 1, rows, row).named(text);
  }

  private Sample count(int depth) {
    int count = random.nextInt(5);
    return strict(
        "count(" + slots(count) + ")",
        several(count, () -> formula.apply(depth - 1)),
        xs -> xs.stream().reduce(BigInteger.ZERO, BigInteger::add));
  }

  private Sample weightedSum(int depth) {
    Sample total = Sample.of(0);
    for (int i = 2 + random.nextInt(3); i > 0; i--) {
      Sample weight = Sample.of(random.nextInt(40) == 0 ? 1L << 62 : random.nextInt(13) - 4);
      Sample operand = random.nextInt(3) == 0 ? leaf() : formula.apply(depth - 1);
      total =
          strict(
              "%s + %s * %s",
              List.of(total, weight, operand), xs -> xs.get(0).add(xs.get(1).multiply(xs.get(2))));
    }
    return total;
  }

  private Sample flipped(int depth) {
    return strict(
        "flip(%s, %s)",
        List.of(integer(depth), formula.apply(depth)),
        xs -> xs.get(1).signum() == 0 ? xs.get(0) : xs.get(0).negate());
  }

  private Sample ofWord(int depth) {
    if (random.nextBoolean()) {
      return strict("unsigned(%s)", List.of(word(depth)), xs -> xs.get(0));
    }
    return strict(
        "signed(%s)",
        List.of(word(depth)),
        xs ->
            xs.get(0).testBit(RandomUnknowns.WIDTH - 1) ? xs.get(0).subtract(MODULUS) : xs.get(0));
  }

  Sample color(int depth) {
    int choice = random.nextInt(depth > 0 ? 6 : 3);
    if (choice == 3) {
      return Sample.conditional(formula.apply(depth - 1), color(depth - 1), color(depth - 1));
    } else if (choice == 4) {
      return element(() -> color(depth - 1), depth - 1);
    } else if (choice > 0 && !unknowns.colors.isEmpty()) {
      return pick(unknowns.colors);
    }
    int position = random.nextInt(3);
    return Sample.of(position).named(List.of("Red", "Green", "Blue").get(position));
  }

  Sample word(int depth) {
    int below = depth - 1;
    return switch (depth <= 0 ? 0 : random.nextInt(9)) {
      case 0, 1 -> unknowns.words.isEmpty() ? wrapped(open(0)) : pick(unknowns.words);
      case 2 -> wrapped(integer(below));
      case 3 -> Sample.conditional(formula.apply(below), word(below), word(below));
      case 4 -> element(() -> word(below), below);
      case 5 ->
          random.nextBoolean()
              ? strict("~%s", List.of(word(below)), xs -> xs.get(0).not().mod(MODULUS))
              : strict("-%s", List.of(word(below)), xs -> xs.get(0).negate().mod(MODULUS));
      default -> wordOperation(below);
    };
  }

  private static Sample wrapped(Sample integer) {
    return strict(
        "tobits(%s, " + RandomUnknowns.WIDTH + ")", List.of(integer), xs -> xs.get(0).mod(MODULUS));
  }

  private Sample wordOperation(int depth) {
    String sign = pick(List.of("+", "-", "*", "/", "%%", "&", "|", "^", "<<", ">>"));
    boolean divides = sign.equals("/") || sign.equals("%%");
    Sample open = divides ? word(0) : word(depth);
    Sample right = random.nextInt(3) == 0 ? Sample.of(1 + random.nextInt(4)) : open;
    return strict(
        "%s " + sign + " %s",
        List.of(word(depth), right),
        xs -> {
          int a = xs.get(0).intValueExact();
          int b = xs.get(1).intValueExact();
          return divides && b == 0 ? null : BigInteger.valueOf(apply(sign, a, b)).mod(MODULUS);
        });
  }

  private static int apply(String sign, int a, int b) {
    return switch (sign) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "%%" -> a % b;
      case "&" -> a & b;
      case "|" -> a | b;
      case "^" -> a ^ b;
      case "<<" -> a << b;
      default -> a >> b;
    };
  }
}
