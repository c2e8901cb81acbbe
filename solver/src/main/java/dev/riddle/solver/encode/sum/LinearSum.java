package dev.riddle.solver.encode.sum;

import dev.riddle.solver.encode.integer.Arithmetic;
import dev.riddle.solver.encode.integer.IntegerValue;
import dev.riddle.solver.encode.integer.SmallInteger;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A constant plus integers times their coefficients, none of which is 0. Two sums with the same
 * terms are equal in any order.
 */
public record LinearSum(Map<IntegerValue, BigInteger> terms, BigInteger constant) {
  public static LinearSum difference(IntegerValue left, IntegerValue right) {
    return new Builder().add(BigInteger.ONE, left).add(BigInteger.ONE.negate(), right).build();
  }

  public BigInteger min() {
    return extreme(-1);
  }

  public BigInteger max() {
    return extreme(1);
  }

  private BigInteger extreme(int direction) {
    BigInteger total = constant;
    for (Map.Entry<IntegerValue, BigInteger> term : terms.entrySet()) {
      boolean high = term.getValue().signum() == direction;
      total = total.add(term.getValue().multiply(high ? term.getKey().max() : term.getKey().min()));
    }
    return total;
  }

  public LinearSum plus(BigInteger amount) {
    return new LinearSum(terms, constant.add(amount));
  }

  public LinearSum minus(LinearSum other) {
    return new Builder().add(BigInteger.ONE, this).add(BigInteger.ONE.negate(), other).build();
  }

  public LinearSum negated() {
    return new Builder().add(BigInteger.ONE.negate(), this).build();
  }

  /** The greatest common divisor of the coefficients. */
  public BigInteger commonFactor() {
    BigInteger factor = BigInteger.ZERO;
    for (BigInteger coefficient : terms.values()) {
      factor = factor.equals(BigInteger.ONE) ? factor : factor.gcd(coefficient);
    }
    return factor;
  }

  /** Divides by a common factor of the coefficients, rounding the constant up. */
  public LinearSum dividedBy(BigInteger factor) {
    if (factor.equals(BigInteger.ONE)) {
      return this;
    }
    Map<IntegerValue, BigInteger> divided = new LinkedHashMap<>(terms);
    divided.replaceAll((integer, coefficient) -> coefficient.divide(factor));
    return new LinearSum(divided, Arithmetic.floorQuotient(constant.negate(), factor).negate());
  }

  public boolean isSmall() {
    for (IntegerValue integer : terms.keySet()) {
      if (!(integer instanceof SmallInteger)) {
        return false;
      }
    }
    return true;
  }

  /** Collects terms in order of first occurrence, merging those of one integer. */
  public static final class Builder {
    private final Map<IntegerValue, BigInteger> terms = new LinkedHashMap<>(4);
    private BigInteger constant = BigInteger.ZERO;

    public Builder add(BigInteger amount) {
      constant = constant.add(amount);
      return this;
    }

    public Builder add(BigInteger coefficient, IntegerValue integer) {
      if (integer.isConstant()) {
        return add(coefficient.multiply(integer.min()));
      }
      BigInteger merged = terms.getOrDefault(integer, BigInteger.ZERO).add(coefficient);
      if (merged.signum() == 0) {
        terms.remove(integer);
      } else {
        terms.put(integer, merged);
      }
      return this;
    }

    public Builder add(BigInteger factor, LinearSum sum) {
      for (Map.Entry<IntegerValue, BigInteger> term : sum.terms.entrySet()) {
        add(factor.multiply(term.getValue()), term.getKey());
      }
      return add(factor.multiply(sum.constant));
    }

    public LinearSum build() {
      return new LinearSum(terms, constant);
    }
  }
}
