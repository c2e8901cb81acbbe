package dev.riddle.solver.encode;

import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Clausifier;
import dev.riddle.solver.encode.circuit.Demand;
import dev.riddle.solver.encode.integer.Arithmetic;
import dev.riddle.solver.encode.integer.FreeInteger;
import dev.riddle.solver.encode.integer.IntegerValue;
import dev.riddle.solver.encode.integer.SmallInteger;
import dev.riddle.solver.encode.integer.ValueSet;
import dev.riddle.solver.encode.sum.Adder;
import dev.riddle.solver.encode.sum.LinearSum;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Comparisons of linear sums, and sums as integers in their own right. */
public final class LinearConstraints {
  private static final BigInteger WIDEST_ORDER_RANGE = BigInteger.valueOf(512);

  private final Clausifier clausifier;
  private final Circuit circuit;
  private final Arithmetic arithmetic;
  private final Inequalities inequalities;
  private final Map<LinearSum, Integer> notPositive = new HashMap<>();
  private final Map<LinearSum, Integer> zero = new HashMap<>();
  private final Map<ValuePairs, Integer> pairs = new HashMap<>();
  private final Map<LinearSum, IntegerValue> values = new HashMap<>();

  public LinearConstraints(
      Clausifier clausifier, Choices choices, Cardinalities cardinalities, Arithmetic arithmetic) {
    this.clausifier = clausifier;
    this.circuit = clausifier.circuit();
    this.arithmetic = arithmetic;
    this.inequalities = new Inequalities(circuit, choices, cardinalities);
  }

  public int isNotPositive(LinearSum unreduced) {
    if (unreduced.max().signum() <= 0 || unreduced.min().signum() > 0) {
      return Circuit.constant(unreduced.max().signum() <= 0);
    }
    LinearSum sum = unreduced.dividedBy(unreduced.commonFactor());
    if (sum.terms().size() == 1) {
      Map.Entry<IntegerValue, BigInteger> term = sum.terms().entrySet().iterator().next();
      IntegerValue integer = term.getKey();
      return term.getValue().signum() > 0
          ? integer.atMost(sum.constant().negate())
          : integer.atLeast(sum.constant());
    }
    return notPositive.computeIfAbsent(
        sum,
        unused ->
            circuit.condition(
                (holds, demand) ->
                    inequalities.requireNotPositive(
                        holds ? sum : sum.negated().plus(BigInteger.ONE), demand)));
  }

  public int areEqual(LinearSum left, LinearSum right) {
    LinearSum difference = left.minus(right);
    if (difference.max().signum() < 0
        || difference.min().signum() > 0
        || difference.terms().isEmpty()) {
      return Circuit.constant(difference.terms().isEmpty() && difference.constant().signum() == 0);
    }
    BigInteger factor = difference.commonFactor();
    if (difference.constant().mod(factor).signum() != 0) {
      return Circuit.FALSE;
    }
    LinearSum sum = difference.dividedBy(factor);
    if (sum.terms().size() == 1) {
      Map.Entry<IntegerValue, BigInteger> term = sum.terms().entrySet().iterator().next();
      return term.getKey().equalTo(sum.constant().negate().multiply(term.getValue()));
    }
    if (sum.terms().size() == 2 && sum.isSmall()) {
      return pairs.computeIfAbsent(ValuePairs.of(sum), circuit::condition);
    }
    return zero.computeIfAbsent(
        sum,
        unused ->
            circuit.condition(
                (holds, demand) -> {
                  if (holds) {
                    inequalities.requireZero(sum, demand);
                  } else {
                    requireDifferent(left, right, sum, demand);
                  }
                }));
  }

  private void requireDifferent(
      LinearSum left, LinearSum right, LinearSum difference, Demand demand) {
    if (inequalities.takesAdder(difference)) {
      demand.require(-inequalities.isZeroByAdder(difference));
    } else if (isNarrow(left) && isNarrow(right)) {
      // Each side is often compared many times, and gets its values only once.
      ValuePairs.of(LinearSum.difference(valueOf(left), valueOf(right))).enforce(false, demand);
    } else {
      demand.clause(isNotPositive(difference.plus(BigInteger.ONE)), -isNotPositive(difference));
    }
  }

  private static boolean isNarrow(LinearSum sum) {
    BigInteger range = sum.max().subtract(sum.min());
    return !sum.terms().isEmpty() && sum.isSmall() && range.compareTo(WIDEST_ORDER_RANGE) <= 0;
  }

  public IntegerValue valueOf(LinearSum sum) {
    IntegerValue value = values.get(sum);
    if (value == null) {
      value = build(sum);
      values.put(sum, value);
    }
    return value;
  }

  private IntegerValue build(LinearSum sum) {
    List<IntegerValue> integers = List.copyOf(sum.terms().keySet());
    List<BigInteger> factors = List.copyOf(sum.terms().values());
    if (integers.isEmpty()) {
      return SmallInteger.constant(clausifier, sum.constant());
    }
    if (integers.size() == 1 && integers.get(0) instanceof SmallInteger small) {
      return arithmetic.affine(small, factors.get(0), sum.constant());
    }
    if (factors.equals(List.of(BigInteger.ONE)) && sum.constant().signum() == 0) {
      return integers.get(0);
    }
    if (isNarrow(sum)) {
      IntegerValue result =
          FreeInteger.order(clausifier, ValueSet.range(sum.min(), sum.max())).value();
      LinearSum definition =
          new LinearSum.Builder()
              .add(BigInteger.ONE, sum)
              .add(BigInteger.ONE.negate(), result)
              .build();
      inequalities.requireZero(definition, clausifier.always());
      return result;
    }
    return Adder.valueOf(circuit, sum);
  }
}
