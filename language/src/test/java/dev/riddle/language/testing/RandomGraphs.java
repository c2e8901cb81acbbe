package dev.riddle.language.testing;

import static dev.riddle.language.testing.RandomValues.several;
import static dev.riddle.language.testing.Sample.predicate;
import static dev.riddle.language.testing.Sample.slots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random uses of {@code connected}, {@code loop} and {@code circuit}. */
record RandomGraphs(Random random, Supplier<Sample> leaf, RandomValues values) {
  /** The three loops around two cells side by side: four segments across, then three down. */
  private static final Set<String> LOOPS = Set.of("1010110", "0101011", "1111101");

  private static final List<List<Integer>> TWO_BY_THREE =
      List.of(
          List.of(1, 2),
          List.of(2, 3),
          List.of(4, 5),
          List.of(5, 6),
          List.of(1, 4),
          List.of(2, 5),
          List.of(3, 6));

  Sample constraint() {
    return switch (random.nextInt(4)) {
      case 0 ->
          predicate(
              "connected([%s, %s])".formatted(slots(3), slots(3)),
              several(6, leaf),
              xs -> isConnected(xs, TWO_BY_THREE));
      case 1 -> graph();
      case 2 -> loop();
      default -> circuit();
    };
  }

  private Sample graph() {
    int nodes = 1 + random.nextInt(5);
    List<List<Integer>> edges = new ArrayList<>();
    for (int edge = random.nextInt(7); edge > 0; edge--) {
      edges.add(random.ints(2, 1, nodes + 1).boxed().toList());
    }
    return predicate(
        "connected(" + slots(nodes) + ", " + edges + ")",
        several(nodes, leaf),
        xs -> isConnected(xs, edges));
  }

  private static boolean isConnected(List<BigInteger> truths, List<List<Integer>> edges) {
    Set<Integer> present = new TreeSet<>();
    for (int node = 1; node <= truths.size(); node++) {
      if (truths.get(node - 1).signum() != 0) {
        present.add(node);
      }
    }
    Set<Integer> reached = new HashSet<>(present.stream().limit(1).toList());
    for (int round = 0; round < truths.size(); round++) {
      for (List<Integer> edge : edges) {
        if (present.containsAll(edge) && !Collections.disjoint(reached, edge)) {
          reached.addAll(edge);
        }
      }
    }
    return reached.equals(present);
  }

  /** Some segments are fixed to those of a loop, or hardly any assignment would make one. */
  private Sample loop() {
    String likely = values.pick(List.copyOf(new TreeSet<>(LOOPS)));
    List<Sample> segments = new ArrayList<>();
    for (int i = 0; i < likely.length(); i++) {
      boolean used = likely.charAt(i) == '1';
      Sample fixed = Sample.test(Boolean.toString(used), assignment -> used);
      segments.add(random.nextBoolean() ? leaf.get() : fixed);
    }
    return predicate(
        "loop([%s, %s], [%s])".formatted(slots(2), slots(2), slots(3)),
        segments,
        xs -> LOOPS.contains(xs.stream().map(BigInteger::toString).collect(Collectors.joining())));
  }

  private Sample circuit() {
    int nodes = random.nextInt(5);
    Supplier<Sample> label = () -> Sample.of(1 + random.nextInt(nodes));
    Supplier<Sample> successor =
        () ->
            random.nextInt(3) == 0
                ? values.integer(0)
                : Sample.conditional(leaf.get(), label.get(), label.get());
    return predicate(
        "circuit(" + slots(nodes) + ")", several(nodes, successor), RandomGraphs::isCircuit);
  }

  private static boolean isCircuit(List<BigInteger> successors) {
    List<BigInteger> labels =
        IntStream.rangeClosed(1, successors.size()).mapToObj(BigInteger::valueOf).toList();
    if (!successors.containsAll(labels)) {
      return false;
    }
    Set<Integer> visited = new HashSet<>();
    int node = 0;
    while (visited.size() < labels.size() && visited.add(node)) {
      node = labels.indexOf(successors.get(node));
    }
    return visited.size() == labels.size();
  }
}
