package dev.riddle.language.testing;

import static dev.riddle.language.testing.RandomValues.several;
import static dev.riddle.language.testing.Sample.predicate;
import static dev.riddle.language.testing.Sample.slots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random Boolean expressions. */
final class RandomFormulas {
  private static final List<String> SIGNS = List.of("==", "!=", "<", "<=", ">", ">=");

  final RandomValues values;

  private final Random random;
  private final RandomUnknowns unknowns;

  RandomFormulas(Random random, RandomUnknowns unknowns) {
    this.random = random;
    this.unknowns = unknowns;
    this.values = new RandomValues(random, unknowns, this::formula);
  }

  /** A formula that may hold graph constraints, where the language allows them. */
  Sample requirement(int depth) {
    return switch (random.nextInt(depth > 0 ? 16 : 12)) {
      case 0, 1 -> new RandomGraphs(random, () -> formula(0), values).constraint();
      case 12 -> connective("and", requirement(depth - 1), requirement(depth - 1));
      case 13 -> connective("or", requirement(depth - 1), requirement(depth - 1));
      case 14 -> connective("->", formula(depth - 1), requirement(depth - 1));
      case 15 ->
          Sample.conditional(formula(depth - 1), requirement(depth - 1), requirement(depth - 1));
      default -> formula(depth);
    };
  }

  Sample formula(int depth) {
    if (depth <= 0) {
      return leaf();
    }
    int below = depth - 1;
    String sign = values.pick(SIGNS);
    return switch (random.nextInt(22)) {
      case 0 -> predicate("not %s", List.of(formula(below)), xs -> xs.get(0).signum() == 0);
      case 1, 2, 3 ->
          connective(
              values.pick(List.of("and", "or", "xor", "->", "<->")),
              formula(below),
              formula(below));
      case 4 -> Sample.conditional(formula(below), formula(below), formula(below));
      case 5, 6, 7 -> comparison(sign, values.integer(depth), values.integer(below));
      case 8 -> comparison(sign, formula(below), formula(below));
      case 9 -> comparison(sign, values.color(below), values.color(below));
      case 10 -> comparison(sign, values.word(depth), values.word(below));
      case 11 -> listComparison(sign, below);
      case 12, 13 -> cardinality(below);
      case 14 -> junction(below);
      case 15 -> membership(below);
      case 16 -> distinct(below);
      case 17 -> table(below);
      case 18 -> runs(below);
      case 19 -> element(below);
      case 20 -> random.nextBoolean() ? bit(below) : symbolTest(below);
      default -> phrase(below);
    };
  }

  private Sample leaf() {
    int choice = random.nextInt(12);
    if (choice == 0) {
      boolean value = random.nextBoolean();
      return Sample.test(Boolean.toString(value), assignment -> value);
    }
    return choice < 5
        ? comparison(values.pick(SIGNS), values.pick(unknowns.integers), values.integer(0))
        : values.pick(unknowns.booleans);
  }

  private static Sample connective(String word, Sample left, Sample right) {
    return predicate(
        "%s " + word + " %s",
        List.of(left, right),
        xs -> {
          boolean a = xs.get(0).signum() != 0;
          boolean b = xs.get(1).signum() != 0;
          return switch (word) {
            case "and" -> a && b;
            case "or" -> a || b;
            case "xor" -> a != b;
            case "->" -> !a || b;
            default -> a == b;
          };
        });
  }

  private static boolean holds(String sign, int order) {
    return order == 0
        ? sign.endsWith("=") && !sign.equals("!=")
        : sign.equals("!=") || sign.startsWith(order < 0 ? "<" : ">");
  }

  private static Sample comparison(String sign, Sample left, Sample right) {
    return predicate(
        "%s " + sign + " %s",
        List.of(left, right),
        xs -> holds(sign, xs.get(0).compareTo(xs.get(1))));
  }

  private Sample listComparison(String sign, int depth) {
    int length = random.nextInt(4);
    boolean numbers = random.nextBoolean();
    return predicate(
        slots(length) + " " + sign + " " + slots(length),
        several(2 * length, () -> numbers ? values.integer(depth - 1) : formula(depth - 1)),
        xs -> {
          BigInteger[] all = xs.toArray(new BigInteger[0]);
          return holds(sign, Arrays.compare(all, 0, length, all, length, 2 * length));
        });
  }

  private Sample cardinality(int depth) {
    int length = random.nextInt(8);
    int phrase = random.nextInt(3);
    List<Sample> operands = new ArrayList<>();
    operands.add(random.nextInt(4) == 0 ? values.integer(depth) : Sample.of(random.nextInt(4)));
    operands.addAll(several(length, () -> formula(depth - random.nextInt(2))));
    return predicate(
        List.of("exactly", "at most", "at least").get(phrase) + " %s of " + slots(length),
        operands,
        xs -> {
          BigInteger count = xs.stream().skip(1).reduce(BigInteger.ZERO, BigInteger::add);
          return holds(List.of("==", "<=", ">=").get(phrase), count.compareTo(xs.get(0)));
        });
  }

  private Sample junction(int depth) {
    int length = random.nextInt(4);
    boolean all = random.nextBoolean();
    return predicate(
        (all ? "all" : "any") + "(each for each in " + slots(length) + ")",
        several(length, () -> formula(depth)),
        xs -> all ? !xs.contains(BigInteger.ZERO) : xs.contains(BigInteger.ONE));
  }

  private Sample membership(int depth) {
    boolean negated = random.nextBoolean();
    int low = random.nextInt(6) - 2;
    int high = low + random.nextInt(4) - 1;
    int length = random.nextInt(4);
    return predicate(
        "%s " + (negated ? "not in [" : "in [") + low + ".." + high + ", " + slots(length) + "]",
        several(1 + length, () -> values.integer(depth - random.nextInt(2))),
        xs -> {
          boolean inRange = IntStream.rangeClosed(low, high).anyMatch(n -> is(xs.get(0), n));
          return negated != (inRange || xs.lastIndexOf(xs.get(0)) > 0);
        });
  }

  private static boolean is(BigInteger value, long expected) {
    return value.equals(BigInteger.valueOf(expected));
  }

  private Sample distinct(int depth) {
    int length = random.nextInt(5);
    IntFunction<Sample> kind =
        values.pick(List.of(values::integer, values::integer, values::color, values::word));
    return predicate(
        "distinct(" + slots(length) + ")",
        several(length, () -> kind.apply(depth - random.nextInt(2))),
        xs -> new HashSet<>(xs).size() == length);
  }

  private Sample table(int depth) {
    List<List<BigInteger>> rows = new ArrayList<>();
    for (int row = random.nextInt(9); row > 0; row--) {
      rows.add(random.ints(2, -1, 4).mapToObj(BigInteger::valueOf).toList());
    }
    return predicate(
        "table([%s, %s], " + rows + ")", several(2, () -> values.integer(depth)), rows::contains);
  }

  private Sample runs(int depth) {
    int length = random.nextInt(7);
    List<Integer> clue = random.ints(random.nextInt(3), 1, 3).boxed().toList();
    return predicate(
        "runs(" + slots(length) + ", " + clue + ")",
        several(length, () -> formula(depth - 1)),
        xs -> {
          String line = xs.stream().map(BigInteger::toString).collect(Collectors.joining());
          return Pattern.compile("1+")
              .matcher(line)
              .results()
              .map(run -> run.group().length())
              .toList()
              .equals(clue);
        });
  }

  private Sample element(int depth) {
    Sample chosen =
        unknowns.array.isEmpty()
            ? values.element(() -> formula(depth), depth)
            : Sample.element("b", 0, unknowns.array, values.open(depth));
    return Sample.test(chosen.text(), chosen::holds);
  }

  private Sample bit(int depth) {
    Sample index = random.nextBoolean() ? values.open(0) : Sample.of(random.nextInt(3));
    return predicate(
        "bit(%s, %s)",
        List.of(values.word(depth), index),
        xs -> IntStream.range(0, 3).anyMatch(i -> is(xs.get(1), i) && xs.get(0).testBit(i)));
  }

  /** Compares what an unknown picks from a list of mixed constants; each is its own position. */
  private Sample symbolTest(int depth) {
    List<String> constants = List.of("_", "\"A\"", "\"B\"", "7");
    List<Sample> options = new ArrayList<>(List.of(Sample.of(0).named("_")));
    random.ints(3, 0, 4).forEach(i -> options.add(Sample.of(i).named(constants.get(i))));
    Sample chosen = Sample.element(Sample.listText(options), 1, options, values.open(depth));
    return comparison(random.nextBoolean() ? "==" : "!=", chosen, values.pick(options));
  }

  private Sample phrase(int depth) {
    String phrase =
        values.pick(
            List.of(
                "%s",
                "directly left of %s",
                "directly right of %s",
                "somewhere left of %s",
                "somewhere right of %s",
                "next to %s",
                "between %s and %s"));
    List<Sample> sides = new ArrayList<>(List.of(subject(depth)));
    sides.addAll(several(phrase.startsWith("between") ? 2 : 1, () -> values.integer(0)));
    boolean negated = random.nextBoolean();
    return predicate(
        "%s is " + (negated ? "not " : "") + phrase, sides, xs -> negated != placed(phrase, xs));
  }

  private Sample subject(int depth) {
    if (unknowns.items.isEmpty()) {
      return values.integer(depth);
    }
    Sample item = values.pick(unknowns.items);
    return random.nextInt(3) == 0
        ? Sample.conditional(formula(depth), item, values.pick(unknowns.items))
        : item;
  }

  private boolean placed(String phrase, List<BigInteger> sides) {
    BigInteger subject = sides.get(0);
    BigInteger object = sides.get(1);
    int order = subject.compareTo(object);
    if (phrase.startsWith("between")) {
      return order * subject.compareTo(sides.get(2)) < 0;
    } else if (phrase.equals("%s")) {
      return order == 0;
    }
    boolean onThatSide = phrase.contains("left") ? order < 0 : order > 0 || phrase.contains("next");
    return onThatSide && (phrase.startsWith("somewhere") || areNeighbors(subject, object));
  }

  private boolean areNeighbors(BigInteger first, BigInteger second) {
    if (unknowns.items.isEmpty()) {
      return is(first.subtract(second).abs(), 1);
    }
    List<BigInteger> positions = unknowns.positions.stream().map(BigInteger::valueOf).toList();
    return positions.contains(second)
        && Math.abs(positions.indexOf(first) - positions.indexOf(second)) == 1;
  }
}
