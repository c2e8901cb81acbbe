package dev.riddle.solver.encode.integer;

import dev.riddle.solver.encode.bits.BitVectors;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Clausifier;
import dev.riddle.solver.encode.circuit.Demand;
import java.math.BigInteger;

/** Ties a new view of a small integer to its direct view, so that each propagates to the other. */
final class Channels {
  private Channels() {}

  /** The ladder of Gent and Nightingale (2004), indexed as {@link SmallInteger#reaches}. */
  static int[] orderFromDirect(SmallInteger integer) {
    int size = integer.size();
    int[] ladder = new int[size + 1];
    ladder[1] = -integer.is(0);
    for (int i = 2; i < size - 1; i++) {
      ladder[i] = integer.clausifier.newInput();
    }
    ladder[size - 1] = integer.is(size - 1);
    Demand always = integer.clausifier.always();
    for (int i = 1; i < size - 1; i++) {
      always.clause(-ladder[i + 1], ladder[i]);
      always.clause(-integer.is(i), ladder[i]);
      always.clause(-integer.is(i), -ladder[i + 1]);
      always.clause(-ladder[i], ladder[i + 1], integer.is(i));
    }
    return ladder;
  }

  static BinaryInteger binaryFromDirect(SmallInteger integer) {
    Clausifier clausifier = integer.clausifier;
    if (integer.size() <= 2) {
      int[] zero =
          BitVectors.constant(BigInteger.ZERO, integer.max().subtract(integer.min()).bitLength());
      int[] gap = BitVectors.constant(integer.max().subtract(integer.min()), zero.length);
      int[] bits = new BitVectors(clausifier.circuit()).choice(integer.reaches(1), gap, zero);
      return new BinaryInteger(
          clausifier.circuit(), integer.min(), bits, integer.min(), integer.max());
    }
    BinaryInteger binary = BinaryInteger.withNewBits(clausifier, integer.min(), integer.max());
    int[] bits = binary.bits();
    for (int index = 0; index < integer.size(); index++) {
      int[] spelling = binary.spelling(integer.values().get(index));
      for (int i = 0; i < bits.length; i++) {
        clausifier
            .always()
            .clause(-integer.is(index), spelling[i] == Circuit.TRUE ? bits[i] : -bits[i]);
      }
    }
    return binary;
  }
}
