package dev.riddle.language.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;

/** Random declarations whose assignments are few enough to try them all. */
final class RandomUnknowns {
  static final int WIDTH = 3;
  private static final int MOST_ASSIGNMENTS = 400;

  final StringBuilder text = new StringBuilder("enum Color { Red, Green, Blue }\n");
  final List<List<Long>> domains = new ArrayList<>();
  final BitSet aux = new BitSet();
  final List<Sample> booleans = new ArrayList<>();
  final List<Sample> integers = new ArrayList<>();
  final List<Sample> colors = new ArrayList<>();
  final List<Sample> words = new ArrayList<>();
  final List<Sample> items = new ArrayList<>();

  /** The elements of the Boolean array b, whose indices start at 0, if it is declared. */
  final List<Sample> array = new ArrayList<>();

  List<Long> positions = List.of();

  private final Random random;
  private long assignments = 1;

  RandomUnknowns(Random random) {
    this.random = random;
    declare("p", "bool", range(0, 1), booleans);
    declareInteger("x");
    List<Runnable> more =
        new ArrayList<>(
            List.of(
                () -> declare("q", "bool", range(0, 1), booleans),
                () -> declareInteger("y"),
                () -> declareInteger("z"),
                () -> declare("c", "Color", range(0, 2), colors),
                () -> declare("d", "[Red, Blue]", List.of(0L, 2L), colors),
                () -> declare("v", "bits(" + WIDTH + ")", range(0, 7), words),
                () -> declare("w", "bits(" + WIDTH + ")", range(0, 7), words),
                this::declareArray,
                this::declarePuzzle));
    Collections.shuffle(more, random);
    more.forEach(Runnable::run);
  }

  /** Whether the puzzle's items, if there are any, stand at different positions. */
  boolean itemsDiffer(long[] values) {
    return items.stream().map(item -> item.at(values)).distinct().count() == items.size();
  }

  private static List<Long> range(long from, long to) {
    return LongStream.rangeClosed(from, to).boxed().toList();
  }

  private boolean hasRoomFor(long factor) {
    boolean fits = assignments * factor <= MOST_ASSIGNMENTS;
    assignments *= fits ? factor : 1;
    return fits;
  }

  private Sample unknown(String name, List<Long> domain) {
    int id = domains.size();
    domains.add(domain);
    return new Sample(name, values -> BigInteger.valueOf(values[id]));
  }

  private void declareInteger(String name) {
    long low = random.nextInt(5) - 3L;
    if (random.nextInt(3) == 0) {
      List<Long> gapped = List.of(low, low + 2, low + 3 + random.nextInt(6));
      declare(name, gapped.toString(), gapped, integers);
    } else {
      long high = low + random.nextInt(6);
      declare(name, low + ".." + high, range(low, high), integers);
    }
  }

  private void declare(String name, String domainText, List<Long> domain, List<Sample> pool) {
    if (!hasRoomFor(domain.size())) {
      return;
    }
    boolean isAux = random.nextInt(6) == 0;
    aux.set(domains.size(), isAux);
    boolean encoded = domainText.contains("..") && random.nextInt(3) == 0;
    String using =
        encoded ? " using " + List.of("direct", "order", "binary").get(random.nextInt(3)) : "";
    text.append("%svar %s: %s%s;\n".formatted(isAux ? "aux " : "", name, domainText, using));
    pool.add(unknown(name, domain));
  }

  private void declareArray() {
    int size = 3 + random.nextInt(3);
    if (hasRoomFor(1L << size)) {
      text.append("var b[0..%d]: bool;\n".formatted(size - 1));
      for (int i = 0; i < size; i++) {
        array.add(unknown("b[" + i + "]", range(0, 1)));
      }
      booleans.addAll(array);
    }
  }

  private void declarePuzzle() {
    if (hasRoomFor(27)) {
      positions = random.nextBoolean() ? range(1, 3) : List.of(0L, 1L, 4L);
      text.append("puzzle place in %s { kind: A, B, C; }\n".formatted(positions));
      for (String name : List.of("A", "B", "C")) {
        items.add(unknown(name, positions));
      }
      integers.addAll(items);
    }
  }
}
