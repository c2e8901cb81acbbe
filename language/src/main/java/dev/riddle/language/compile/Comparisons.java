package dev.riddle.language.compile;

import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Relation;
import dev.riddle.language.model.Term;
import dev.riddle.language.source.Span;
import dev.riddle.solver.encode.Cardinalities;
import dev.riddle.solver.encode.LinearConstraints;
import dev.riddle.solver.encode.bits.BitVectors;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Clausifier;
import dev.riddle.solver.encode.integer.IntegerValue;
import dev.riddle.solver.encode.sum.LinearSum;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;

/** Reduces the six relations to "equal" and "at most", on integers, counts and bit-vectors. */
final class Comparisons {
  private final Encoders encoders;
  private final Circuit circuit;
  private final TermTranslator terms;
  private final Ledger ledger;
  private final Map<Integer, Integer> chargedCounts = new HashMap<>();

  Comparisons(Encoders encoders, TermTranslator terms, Ledger ledger) {
    this.encoders = encoders;
    this.circuit = encoders.circuit();
    this.terms = terms;
    this.ledger = ledger;
  }

  private static int relate(
      Relation relation, IntSupplier equal, IntSupplier atMost, IntSupplier atLeast) {
    return switch (relation) {
      case EQUAL -> equal.getAsInt();
      case NOT_EQUAL -> -equal.getAsInt();
      case AT_MOST -> atMost.getAsInt();
      case GREATER -> -atMost.getAsInt();
      case AT_LEAST -> atLeast.getAsInt();
      case LESS -> -atLeast.getAsInt();
    };
  }

  int ofBits(Relation relation, int[] left, int[] right) {
    BitVectors vectors = new BitVectors(circuit);
    return relate(
        relation,
        () -> vectors.equal(left, right),
        () -> -vectors.less(right, left),
        () -> -vectors.less(left, right));
  }

  int ofTerms(Relation relation, Term left, Term right) {
    if (right instanceof Term.Constant constant) {
      if (left instanceof Term.Variable) {
        return ofValue(relation, terms.value(left), constant.value());
      }
      if (left instanceof Term.Absolute absolute && constant.value().signum() >= 0) {
        return ofDistance(relation, terms.sum(absolute.term()), terms.sum(right));
      }
      if (left instanceof Term.Product product
          && constant.value().signum() >= 0
          && terms.sum(product.left()).equals(terms.sum(product.right()))) {
        return ofSquare(relation, terms.sum(product.left()), constant.value());
      }
    } else if (left instanceof Term.Constant) {
      return ofTerms(relation.mirrored(), right, left);
    }
    return ofSums(relation, terms.sum(left), terms.sum(right));
  }

  private static int ofValue(Relation relation, IntegerValue integer, BigInteger value) {
    return relate(
        relation,
        () -> integer.equalTo(value),
        () -> integer.atMost(value),
        () -> integer.atLeast(value));
  }

  /** Bounding {@code abs(a - b)} on both sides spares the variables for the difference. */
  private int ofDistance(Relation relation, LinearSum sum, LinearSum bound) {
    LinearSum mirror = bound.negated();
    return relate(
        relation,
        () -> circuit.or(ofSums(Relation.EQUAL, sum, bound), ofSums(Relation.EQUAL, sum, mirror)),
        () ->
            circuit.and(
                ofSums(Relation.AT_MOST, sum, bound), ofSums(Relation.AT_LEAST, sum, mirror)),
        () ->
            circuit.or(
                ofSums(Relation.AT_LEAST, sum, bound), ofSums(Relation.AT_MOST, sum, mirror)));
  }

  /** A bound on a square is one on its root, which needs no multiplier. */
  private int ofSquare(Relation relation, LinearSum base, BigInteger bound) {
    BigInteger root = bound.sqrt();
    LinearSum floor = new LinearSum(Map.of(), root);
    if (root.pow(2).equals(bound)) {
      return ofDistance(relation, base, floor);
    }
    int below = ofDistance(Relation.AT_MOST, base, floor);
    return relate(relation, () -> Circuit.FALSE, () -> below, () -> -below);
  }

  private int ofSums(Relation relation, LinearSum left, LinearSum right) {
    LinearConstraints linear = encoders.linear();
    return relate(
        relation,
        () -> linear.areEqual(left, right),
        () -> linear.isNotPositive(left.minus(right)),
        () -> linear.isNotPositive(right.minus(left)));
  }

  /** Whatever the count writes is also charged to its phrase, for the hover. */
  int ofCount(Formula.Cardinality count, int[] operands) {
    Clausifier clausifier = encoders.clausifier();
    LinearSum bound = terms.sum(count.bound());
    int statement = clausifier.account();
    ledger.chargeToPhrase(count.span());
    int signal = compareCount(count.relation(), operands, bound);
    clausifier.useAccount(statement);
    if (Circuit.isConstant(signal)) {
      return signal;
    }
    int charged =
        chargedCounts.computeIfAbsent(Math.abs(signal), node -> chargedTo(count.span(), node));
    return signal > 0 ? charged : -charged;
  }

  private int chargedTo(Span phrase, int signal) {
    Clausifier clausifier = encoders.clausifier();
    return circuit.condition(
        (holds, demand) -> {
          int user = clausifier.account();
          ledger.chargeToPhrase(phrase);
          demand.require(holds ? signal : -signal);
          clausifier.useAccount(user);
        });
  }

  private int compareCount(Relation relation, int[] operands, LinearSum bound) {
    if (bound.terms().isEmpty()) {
      int k =
          bound
              .constant()
              .max(BigInteger.ONE.negate())
              .min(BigInteger.valueOf(operands.length + 1L))
              .intValueExact();
      Cardinalities counts = encoders.cardinalities();
      return relate(
          relation,
          () -> counts.exactly(k, operands),
          () -> counts.atMost(k, operands),
          () -> counts.atLeast(k, operands));
    }
    LinearSum.Builder count = new LinearSum.Builder();
    for (int operand : operands) {
      terms.addIndicator(BigInteger.ONE, operand, count);
    }
    return ofSums(relation, count.build(), bound);
  }
}
