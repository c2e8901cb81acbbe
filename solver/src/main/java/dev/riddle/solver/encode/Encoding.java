package dev.riddle.solver.encode;

import static dev.riddle.solver.encode.Kind.AT_MOST_K;
import static dev.riddle.solver.encode.Kind.AT_MOST_ONE;
import static dev.riddle.solver.encode.Kind.CONNECTIVITY;
import static dev.riddle.solver.encode.Kind.FORMULA;
import static dev.riddle.solver.encode.Kind.INTEGER;
import static dev.riddle.solver.encode.Kind.WEIGHTED_SUM;

import dev.riddle.solver.encode.cardinality.Bitwise;
import dev.riddle.solver.encode.cardinality.Commander;
import dev.riddle.solver.encode.cardinality.Heule;
import dev.riddle.solver.encode.cardinality.Network;
import dev.riddle.solver.encode.cardinality.Pairwise;
import dev.riddle.solver.encode.cardinality.Product;
import dev.riddle.solver.encode.cardinality.Sequential;
import dev.riddle.solver.encode.cardinality.TotalizerTree;
import dev.riddle.solver.encode.circuit.FormulaEncoding;
import dev.riddle.solver.encode.integer.IntegerEncoding;
import dev.riddle.solver.encode.sum.Adder;
import dev.riddle.solver.encode.sum.DecisionDiagram;
import dev.riddle.solver.encode.sum.WeightedTotalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The registry: every name that may follow {@code using}, and what implements it. */
@SuppressWarnings(
    "ImmutableEnumChecker") // The collections are immutable, the techniques stateless.
public enum Encoding {
  AUTO("Picks by fixed rules, from the size of each constraint.", Set.of(Kind.values())),
  PAIRWISE(
      "Forbids every k + 1 of the n operands: C(n, k + 1) clauses and no new variables.",
      Set.of(AT_MOST_ONE, AT_MOST_K),
      new Pairwise()),
  SEQUENTIAL(
      "A unary counter along the operands (Sinz): about 2k(n − k) clauses.",
      Set.of(AT_MOST_ONE, AT_MOST_K),
      new Sequential()),
  BITWISE(
      "A true operand spells its index in ⌈log₂ n⌉ new bits: n⌈log₂ n⌉ clauses.",
      Set.of(AT_MOST_ONE),
      new Bitwise()),
  HEULE("A chain of pairwise groups of four: 3n − 6 clauses.", Set.of(AT_MOST_ONE), new Heule()),
  COMMANDER(
      "Groups of three, each under a commander (Klieber and Kwon): about 3.5n clauses.",
      Set.of(AT_MOST_ONE),
      new Commander()),
  PRODUCT(
      "A square with one row and one column in use (Chen): about 2n + 4√n clauses.",
      Set.of(AT_MOST_ONE),
      new Product()),
  TOTALIZER(
      "A tree of unary counters (Bailleux and Boufkhad); for sums, a variable per partial sum.",
      Set.of(AT_MOST_ONE, AT_MOST_K, WEIGHTED_SUM),
      new TotalizerTree(),
      new WeightedTotalizer()),
  NETWORK(
      "A sorting network cut to k + 1 outputs (Asín and others): O(n log² k) clauses.",
      Set.of(AT_MOST_ONE, AT_MOST_K),
      new Network()),
  BDD(
      "A decision diagram over the terms. It propagates fully, but large weights make it large.",
      Set.of(WEIGHTED_SUM),
      new DecisionDiagram()),
  ADDER(
      "Adds the terms in binary. It is always small, but propagates little.",
      Set.of(WEIGHTED_SUM),
      new Adder()),
  DISTRIBUTE(
      "Negation normal form, multiplied out: no new variables, but it can grow exponentially.",
      Set.of(FORMULA),
      FormulaEncoding.DISTRIBUTE),
  TSEITIN(
      "A new variable equivalent to each subformula.", Set.of(FORMULA), FormulaEncoding.TSEITIN),
  POLARITY(
      "Tseitin with only the implications that are needed (Plaisted and Greenbaum).",
      Set.of(FORMULA),
      FormulaEncoding.POLARITY),
  DIRECT(
      "A variable for each value. Best for `==`, `!=` and `distinct`.",
      Set.of(INTEGER),
      IntegerEncoding.DIRECT),
  ORDER(
      "A variable for each \"at least this value\". Best for `<` and sums.",
      Set.of(INTEGER),
      IntegerEncoding.ORDER),
  BINARY(
      "A variable for each bit. Best for large domains.", Set.of(INTEGER), IntegerEncoding.BINARY),
  CUTS(
      "Adds a clause whenever the search splits the region. An exported CNF uses another.",
      Set.of(CONNECTIVITY)),
  ELIMINATION(
      "Tracks which nodes are joined as others are eliminated. Best for small, sparse graphs.",
      Set.of(CONNECTIVITY)),
  RANKS(
      "Every node but one has a neighbor of lower rank. It is small, but propagates little.",
      Set.of(CONNECTIVITY));

  private final String summary;
  private final Set<Kind> kinds;
  private final List<Object> techniques;

  Encoding(String summary, Set<Kind> kinds, Object... techniques) {
    this.summary = summary;
    this.kinds = Collections.unmodifiableSet(EnumSet.copyOf(kinds));
    this.techniques = List.of(techniques);
  }

  public static Optional<Encoding> named(String name) {
    return Arrays.stream(values()).filter(encoding -> encoding.key().equals(name)).findFirst();
  }

  /** The encodings of one kind, without {@link #AUTO}. */
  public static List<Encoding> of(Kind kind) {
    return Arrays.stream(values())
        .filter(encoding -> encoding != AUTO && encoding.kinds.contains(kind))
        .toList();
  }

  /** The name as an author writes it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** One or two sentences of Markdown. */
  public String summary() {
    return summary;
  }

  public Set<Kind> kinds() {
    return kinds;
  }

  <T> T technique(Class<T> type) {
    for (Object technique : techniques) {
      if (type.isInstance(technique)) {
        return type.cast(technique);
      }
    }
    throw new IllegalArgumentException(key() + " is no " + type.getSimpleName());
  }
}
