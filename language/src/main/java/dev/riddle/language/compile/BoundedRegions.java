package dev.riddle.language.compile;

import dev.riddle.language.model.Formula;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Relation;
import dev.riddle.language.model.Term;
import dev.riddle.solver.encode.Encoding;
import dev.riddle.solver.encode.GraphConstraints;
import dev.riddle.solver.encode.Kind;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Demand;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Adds what an expert would for islands: a connected region with a known cell and at most k cells
 * lies within k - 1 steps of that cell. Search alone takes very long to find this out. The clauses
 * are switched off with any of the three instances that they follow from.
 */
final class BoundedRegions {
  /** A formula that an instance asserts outright. */
  private record Conjunct(Instance instance, Formula formula) {}

  /** At most so many of the operands are true; the map says how often each occurs. */
  private record Bound(Instance instance, int most, Map<Integer, Long> operands) {}

  private final Workshop workshop;
  private final Function<List<Instance>, Demand> demands;
  private final Map<Integer, Instance> assertedBy = new HashMap<>();
  private final Map<Integer, List<Bound>> boundsOn = new HashMap<>();

  private BoundedRegions(Workshop workshop, Function<List<Instance>, Demand> demands) {
    this.workshop = workshop;
    this.demands = demands;
  }

  /** {@code demands} gives the place for what holds while all the given instances do. */
  static void addImplied(
      List<GroundModel.Constraint> constraints,
      Workshop workshop,
      Function<List<Instance>, Demand> demands) {
    List<Conjunct> conjuncts = new ArrayList<>();
    Set<Formula> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (GroundModel.Constraint constraint : constraints) {
      collect(constraint.instance(), constraint.formula(), seen, conjuncts);
    }
    List<Conjunct> regions =
        conjuncts.stream().filter(each -> each.formula instanceof Formula.Connected).toList();
    if (!regions.isEmpty()) {
      BoundedRegions inference = new BoundedRegions(workshop, demands);
      conjuncts.forEach(inference::index);
      regions.forEach(
          region ->
              workshop.run(region.instance, translator -> inference.confine(region, translator)));
    }
  }

  private static void collect(
      Instance instance, Formula formula, Set<Formula> seen, List<Conjunct> conjuncts) {
    if (!(formula instanceof Formula.And and)) {
      conjuncts.add(new Conjunct(instance, formula));
    } else if (seen.add(and)) {
      and.operands().forEach(operand -> collect(instance, operand, seen, conjuncts));
    }
  }

  private void index(Conjunct conjunct) {
    FormulaTranslator translator = workshop.translatorOf(conjunct.instance);
    assertedBy.putIfAbsent(translator.signal(conjunct.formula), conjunct.instance);
    if (conjunct.formula instanceof Formula.Cardinality count
        && mostOf(count) < count.operands().size()) {
      Bound bound =
          new Bound(
              conjunct.instance, mostOf(count), occurrences(translator.signals(count.operands())));
      for (int operand : bound.operands.keySet()) {
        boundsOn.computeIfAbsent(operand, unused -> new ArrayList<>()).add(bound);
      }
    }
  }

  private static int mostOf(Formula.Cardinality count) {
    if (count.bound() instanceof Term.Constant constant && !count.relation().holds(1)) {
      int bound =
          constant
              .value()
              .max(BigInteger.ZERO)
              .min(BigInteger.valueOf(count.operands().size() + 1L))
              .intValueExact();
      return count.relation() == Relation.LESS ? bound - 1 : bound;
    }
    return Integer.MAX_VALUE;
  }

  private static Map<Integer, Long> occurrences(int[] signals) {
    return Arrays.stream(signals)
        .filter(signal -> signal != Circuit.FALSE)
        .boxed()
        .collect(Collectors.groupingBy(signal -> signal, Collectors.counting()));
  }

  /** Returns whether anything followed. */
  private boolean confine(Conjunct region, FormulaTranslator translator) {
    Formula.Connected connected = (Formula.Connected) region.formula;
    int[] nodes = translator.signals(connected.nodes());
    OptionalInt known =
        IntStream.range(0, nodes.length)
            .filter(node -> nodes[node] == Circuit.TRUE || assertedBy.containsKey(nodes[node]))
            .findFirst();
    if (known.isEmpty()
        || translator.encoders().choices().get(Kind.CONNECTIVITY) != Encoding.AUTO) {
      return false;
    }
    int start = known.getAsInt();
    Map<Integer, Long> cells = occurrences(nodes);
    Optional<Bound> tightest =
        boundsOn.getOrDefault(nodes[start], List.of()).stream()
            .filter(bound -> countsAll(bound, cells))
            .min(Comparator.comparingInt(Bound::most));
    tightest.ifPresent(
        bound -> {
          Instance anchor =
              nodes[start] == Circuit.TRUE
                  ? region.instance
                  : assertedBy.getOrDefault(nodes[start], region.instance);
          List<GraphConstraints.Edge> edges =
              FormulaTranslator.edges(connected.edges(), edge -> Circuit.TRUE);
          int confined =
              translator.encoders().graphs().withinReach(nodes, edges, start, bound.most - 1);
          demands.apply(List.of(region.instance, bound.instance, anchor)).require(confined);
        });
    return tightest.isPresent();
  }

  private static boolean countsAll(Bound bound, Map<Integer, Long> cells) {
    return cells.entrySet().stream()
        .allMatch(cell -> bound.operands.getOrDefault(cell.getKey(), 0L) >= cell.getValue());
  }
}
