package dev.riddle.solver.encode.bits;

import dev.riddle.solver.encode.circuit.Circuit;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** Blasts unsigned, wrapping operations to gates. Operands have one width unless noted. */
public final class BitVectors {
  /** The two results of a division. */
  public record Division(int[] quotient, int[] remainder) {}

  private final Circuit circuit;

  public BitVectors(Circuit circuit) {
    this.circuit = circuit;
  }

  /** The low bits of a value in two's complement. */
  public static int[] constant(BigInteger value, int width) {
    int[] bits = new int[width];
    Arrays.setAll(bits, i -> Circuit.constant(value.testBit(i)));
    return bits;
  }

  /** Cuts high bits off, or adds zeros. */
  public static int[] resize(int[] bits, int width) {
    int[] resized = new int[width];
    Arrays.setAll(resized, i -> bitOrZero(bits, i));
    return resized;
  }

  public static int[] bitwise(int[] a, int[] b, IntBinaryOperator gate) {
    int[] result = new int[a.length];
    Arrays.setAll(result, i -> gate.applyAsInt(a[i], b[i]));
    return result;
  }

  public int[] choice(int condition, int[] then, int[] otherwise) {
    return bitwise(then, otherwise, (a, b) -> circuit.choice(condition, a, b));
  }

  public int[] add(int[] a, int[] b) {
    return rippleCarry(a, b, Circuit.FALSE);
  }

  public int[] subtract(int[] a, int[] b) {
    return rippleCarry(a, Circuit.negated(b), Circuit.TRUE);
  }

  public int[] negateIf(int condition, int[] bits) {
    int[] flipped = new int[bits.length];
    Arrays.setAll(flipped, i -> circuit.xor(condition, bits[i]));
    return rippleCarry(flipped, constant(BigInteger.ZERO, bits.length), condition);
  }

  private int[] rippleCarry(int[] a, int[] b, int carryIn) {
    int[] sum = new int[a.length];
    int carry = carryIn;
    for (int i = 0; i < sum.length; i++) {
      sum[i] = circuit.xor(circuit.xor(a[i], b[i]), carry);
      carry = circuit.majority(a[i], b[i], carry);
    }
    return sum;
  }

  /** Shifts and adds. The operands are put in a fixed order, so a * b and b * a share gates. */
  public int[] multiply(int[] a, int[] b) {
    if (Arrays.compare(a, b) < 0) {
      return multiply(b, a);
    }
    int[] product = constant(BigInteger.ZERO, a.length);
    for (int shift = 0; shift < b.length; shift++) {
      if (b[shift] != Circuit.FALSE) {
        int[] row = new int[a.length];
        for (int i = 0; i < row.length; i++) {
          row[i] = circuit.and(b[shift], bitOrZero(a, i - shift));
        }
        product = add(product, row);
      }
    }
    return product;
  }

  /** Long division. Both results are 0 if the divisor is. */
  public Division divide(int[] dividend, int[] divisor) {
    int width = divisor.length;
    while (width > 0 && divisor[width - 1] == Circuit.FALSE) {
      width--;
    }
    int[] subtrahend = resize(divisor, width + 1);
    int[] quotient = new int[dividend.length];
    int[] remainder = constant(BigInteger.ZERO, width);
    for (int i = dividend.length - 1; i >= 0; i--) {
      int[] partial = new int[width + 1];
      partial[0] = dividend[i];
      System.arraycopy(remainder, 0, partial, 1, width);
      quotient[i] = -less(partial, subtrahend);
      remainder = resize(choice(quotient[i], subtract(partial, subtrahend), partial), width);
    }
    int defined = circuit.or(divisor);
    int[] zero = constant(BigInteger.ZERO, dividend.length);
    return new Division(
        choice(defined, quotient, zero), choice(defined, resize(remainder, zero.length), zero));
  }

  /** The amount may have any width. */
  public int[] shiftLeft(int[] bits, int[] amount) {
    return barrelShift(bits, amount, -1);
  }

  public int[] shiftRight(int[] bits, int[] amount) {
    return barrelShift(bits, amount, 1);
  }

  private int[] barrelShift(int[] bits, int[] amount, int direction) {
    int[] result = bits;
    int distance = 1;
    for (int amountBit : amount) {
      int[] moved = new int[bits.length];
      for (int i = 0; i < moved.length; i++) {
        moved[i] = bitOrZero(result, i + direction * distance);
      }
      result = choice(amountBit, moved, result);
      distance = Math.min(bits.length, 2 * distance);
    }
    return result;
  }

  /** The widths may differ. */
  public int equal(int[] a, int[] b) {
    int[] agreements = new int[Math.max(a.length, b.length)];
    Arrays.setAll(agreements, i -> -circuit.xor(bitOrZero(a, i), bitOrZero(b, i)));
    return circuit.and(agreements);
  }

  /** The widths may differ. */
  public int less(int[] a, int[] b) {
    int borrow = Circuit.FALSE;
    for (int i = 0; i < Math.max(a.length, b.length); i++) {
      borrow = circuit.majority(-bitOrZero(a, i), bitOrZero(b, i), borrow);
    }
    return borrow;
  }

  private static int bitOrZero(int[] bits, int index) {
    return index >= 0 && index < bits.length ? bits[index] : Circuit.FALSE;
  }
}
