package dev.riddle.solver.encode.integer;

import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import dev.riddle.solver.encode.bits.BitVectors;
import dev.riddle.solver.encode.circuit.Circuit;
import java.math.BigInteger;
import java.util.List;

/** Exact operations on integers of any size, in two's complement that is just wide enough. */
final class BinaryArithmetic {
  private final Circuit circuit;
  private final BitVectors vectors;

  BinaryArithmetic(Circuit circuit) {
    this.circuit = circuit;
    this.vectors = new BitVectors(circuit);
  }

  BinaryInteger product(IntegerValue a, IntegerValue b) {
    Bounds bounds = Bounds.ofProduct(a, b);
    long allowed = circuit.budget().limit(Limit.INTEGER_BITS);
    if (bounds.width() > allowed) {
      String need = "this product needs " + bounds.width() + " bits";
      throw new LimitExceededException(Limit.INTEGER_BITS, allowed, need);
    }
    return result(vectors.multiply(bits(a, bounds.width()), bits(b, bounds.width())), bounds);
  }

  BinaryInteger quotient(IntegerValue dividend, IntegerValue divisor) {
    return result(divide(dividend, divisor).quotient(), Bounds.ofQuotient(dividend, divisor));
  }

  BinaryInteger remainder(IntegerValue dividend, IntegerValue divisor) {
    return result(divide(dividend, divisor).remainder(), Bounds.ofRemainder(divisor));
  }

  /** Divides the magnitudes, then rounds down where the signs differ. */
  private BitVectors.Division divide(IntegerValue dividend, IntegerValue divisor) {
    int width = Bounds.ofAny(List.of(dividend, divisor)).width() + 1;
    int[] divisorSize = magnitude(divisor, width);
    BitVectors.Division unsigned = vectors.divide(magnitude(dividend, width), divisorSize);
    int signsDiffer = circuit.xor(isNegative(dividend), isNegative(divisor));
    int roundsDown = circuit.and(signsDiffer, circuit.or(unsigned.remainder()));
    int[] truncated = vectors.negateIf(signsDiffer, unsigned.quotient());
    int[] quotient = vectors.choice(roundsDown, Circuit.negated(unsigned.quotient()), truncated);
    int[] complement = vectors.subtract(divisorSize, unsigned.remainder());
    int[] remainder = vectors.choice(roundsDown, complement, unsigned.remainder());
    return new BitVectors.Division(quotient, vectors.negateIf(isNegative(divisor), remainder));
  }

  BinaryInteger absolute(IntegerValue x) {
    Bounds bounds = new Bounds(BigInteger.ZERO, x.min().abs().max(x.max().abs()));
    return result(magnitude(x, bounds.width()), bounds);
  }

  BinaryInteger extreme(IntegerValue a, IntegerValue b, boolean greatest) {
    int width = Bounds.ofAny(List.of(a, b)).width() + 1;
    int aIsLess = vectors.subtract(bits(a, width), bits(b, width))[width - 1];
    int[] picked = vectors.choice(greatest ? -aIsLess : aIsLess, bits(a, width), bits(b, width));
    return result(picked, Bounds.ofExtreme(List.of(a, b), greatest));
  }

  /** The option whose selector is true; exactly one is. */
  BinaryInteger select(int[] selectors, List<IntegerValue> options) {
    Bounds bounds = Bounds.ofAny(options);
    int[] picked = bits(options.get(0), bounds.width());
    for (int i = 1; i < selectors.length; i++) {
      picked = vectors.choice(selectors[i], bits(options.get(i), bounds.width()), picked);
    }
    return result(picked, bounds);
  }

  private int[] magnitude(IntegerValue x, int width) {
    return vectors.negateIf(isNegative(x), bits(x, width));
  }

  private static int isNegative(IntegerValue x) {
    return -x.binary().atLeast(BigInteger.ZERO);
  }

  private static int[] bits(IntegerValue x, int width) {
    return x.binary().wrapped(width);
  }

  private BinaryInteger result(int[] wrapped, Bounds bounds) {
    return BinaryInteger.ofWrapped(circuit, wrapped, bounds.min(), bounds.max());
  }
}
