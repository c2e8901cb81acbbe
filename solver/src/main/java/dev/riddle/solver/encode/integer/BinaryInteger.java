package dev.riddle.solver.encode.integer;

import dev.riddle.solver.encode.bits.BitVectors;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Clausifier;
import java.math.BigInteger;
import java.util.Arrays;

/** An integer as a constant offset plus an unsigned binary number. */
public final class BinaryInteger implements IntegerValue {
  private final BitVectors vectors;
  private final BigInteger offset;
  private final int[] bits;
  private final BigInteger min;
  private final BigInteger max;

  /** The bounds must already follow from the clauses; they are not enforced here. */
  public BinaryInteger(
      Circuit circuit, BigInteger offset, int[] bits, BigInteger min, BigInteger max) {
    this.vectors = new BitVectors(circuit);
    this.offset = offset;
    this.bits = bits;
    this.min = min;
    this.max = max;
  }

  /** New bits, wide enough for the bounds but not yet held to them. */
  static BinaryInteger withNewBits(Clausifier clausifier, BigInteger min, BigInteger max) {
    int width = max.subtract(min).bitLength();
    boolean offsetSavesNoBit = min.signum() >= 0 && max.bitLength() == width;
    int[] bits = new int[width];
    Arrays.setAll(bits, i -> clausifier.newInput());
    return new BinaryInteger(
        clausifier.circuit(), offsetSavesNoBit ? BigInteger.ZERO : min, bits, min, max);
  }

  /** The number of bits that hold every value between the bounds, with a sign if one is needed. */
  static int widthFor(BigInteger min, BigInteger max) {
    return Math.max(min.bitLength(), max.bitLength()) + (min.signum() < 0 ? 1 : 0);
  }

  /** Reads a two's complement result, of at least {@link #widthFor} its bounds. */
  public static BinaryInteger ofWrapped(
      Circuit circuit, int[] wrapped, BigInteger min, BigInteger max) {
    int[] bits = BitVectors.resize(wrapped, widthFor(min, max));
    if (min.signum() >= 0) {
      return new BinaryInteger(circuit, BigInteger.ZERO, bits, min, max);
    }
    int sign = bits.length - 1;
    bits[sign] = -bits[sign];
    return new BinaryInteger(circuit, BigInteger.ONE.shiftLeft(sign).negate(), bits, min, max);
  }

  public BigInteger offset() {
    return offset;
  }

  public int[] bits() {
    return bits.clone();
  }

  /** The value modulo 2^width. */
  public int[] wrapped(int width) {
    int significant = min.signum() >= 0 ? Math.min(width, max.bitLength()) : width;
    int[] value =
        vectors.add(BitVectors.resize(bits, significant), BitVectors.constant(offset, significant));
    return BitVectors.resize(value, width);
  }

  /** The bits that spell a value from the offset up. */
  int[] spelling(BigInteger value) {
    BigInteger unsigned = value.subtract(offset);
    return BitVectors.constant(unsigned, Math.max(bits.length, unsigned.bitLength()));
  }

  /** Whether the bits really are within the bounds. */
  int withinBounds(Circuit circuit) {
    return circuit.and(-vectors.less(bits, spelling(min)), -vectors.less(spelling(max), bits));
  }

  @Override
  public BigInteger min() {
    return min;
  }

  @Override
  public BigInteger max() {
    return max;
  }

  @Override
  public int equalTo(BigInteger value) {
    boolean possible = value.compareTo(min) >= 0 && value.compareTo(max) <= 0;
    return possible ? vectors.equal(bits, spelling(value)) : Circuit.FALSE;
  }

  @Override
  public int atLeast(BigInteger value) {
    if (value.compareTo(min) <= 0) {
      return Circuit.TRUE;
    }
    return value.compareTo(max) > 0 ? Circuit.FALSE : -vectors.less(bits, spelling(value));
  }

  @Override
  public BinaryInteger binary() {
    return this;
  }
}
