package dev.riddle.language.model;

import dev.riddle.language.source.Span;
import java.math.BigInteger;
import java.util.List;

/** A Boolean expression. */
public sealed interface Formula extends Node {
  Formula TRUE = new Constant(true);
  Formula FALSE = new Constant(false);

  /** True or false. */
  record Constant(boolean value) implements Formula {}

  /** A Boolean unknown. */
  record Variable(Unknown unknown) implements Formula {}

  /** Negation. */
  record Not(Formula operand) implements Formula {}

  /** All operands hold. */
  record And(List<Formula> operands) implements Formula {}

  /** Some operand holds. */
  record Or(List<Formula> operands) implements Formula {}

  /** An odd number of operands hold. */
  record Xor(List<Formula> operands) implements Formula {}

  /** One of two formulas. */
  record Choice(Formula condition, Formula then, Formula otherwise) implements Formula {}

  /** Compares two integers. */
  record Comparison(Relation relation, Term left, Term right) implements Formula {}

  /** Compares the number of true operands with a bound; the span is the phrase, for hovers. */
  record Cardinality(Relation relation, List<Formula> operands, Term bound, Span span)
      implements Formula {}

  /** The term is one of these increasing constants. */
  record Membership(Term term, List<BigInteger> values) implements Formula {}

  /** No two terms are equal. */
  record Distinct(List<Term> terms) implements Formula {}

  /** The terms equal one of the rows, each of which has their length. */
  record Table(List<Term> terms, List<List<BigInteger>> rows) implements Formula {}

  /** The runs of true cells have these positive lengths, in order. */
  record Runs(List<Formula> cells, List<Integer> lengths) implements Formula {}

  /** Compares two bit-vectors of one width, as unsigned numbers. */
  record WordComparison(Relation relation, Word left, Word right) implements Formula {}

  /** One bit of a bit-vector; 0 is the lowest. */
  record Bit(Word word, int index) implements Formula {}

  /** Joins two nodes of a graph, which count from 0. Edges may repeat or be loops. */
  record Edge(int from, int to) {}

  /**
   * The true nodes form at most one region. Like {@link Loop} and {@link Circuit} it stands only
   * under {@link And}, {@link Or} and the branches of a {@link Choice}.
   */
  record Connected(List<Formula> nodes, List<Edge> edges) implements Formula {}

  /** The chosen edges of a graph without loops or repeated edges form exactly one cycle. */
  record Loop(int nodeCount, List<Edge> edges, List<Formula> chosen) implements Formula {}

  /**
   * Following the successors visits every node once and returns. Node i is named by {@code
   * labels[i]}, and a successor that is no label makes it false. With no nodes it is true.
   */
  record Circuit(List<Term> successors, List<BigInteger> labels) implements Formula {}
}
