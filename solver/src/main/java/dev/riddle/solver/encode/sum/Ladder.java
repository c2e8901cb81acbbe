package dev.riddle.solver.encode.sum;

import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.integer.BinaryInteger;
import dev.riddle.solver.encode.integer.IntegerValue;
import dev.riddle.solver.encode.integer.SmallInteger;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * A term as rungs of increasing weight above its least value, of which rung 0 weighs 0. Its signals
 * are made only when asked for, so that planning an encoding costs no variables.
 *
 * @param reached gives the signal that the term is on this rung or a higher one
 */
public record Ladder(BigInteger[] weights, IntUnaryOperator reached) {
  /** Ladders that add up to the sum minus {@link #base}: one per small integer, one per bit. */
  public static List<Ladder> of(LinearSum sum) {
    List<Ladder> ladders = new ArrayList<>();
    sum.terms()
        .forEach(
            (integer, coefficient) -> {
              if (integer instanceof SmallInteger small) {
                ladders.add(of(small, coefficient));
              } else {
                addBits(integer.binary().bits(), coefficient, ladders);
              }
            });
    return ladders;
  }

  /** The value of the sum when every ladder is on rung 0. */
  public static BigInteger base(LinearSum sum) {
    BigInteger base = sum.constant();
    for (Map.Entry<IntegerValue, BigInteger> term : sum.terms().entrySet()) {
      base =
          base.add(
              term.getValue().multiply(lowestRung(term.getKey(), term.getValue().signum() > 0)));
    }
    return base;
  }

  private static BigInteger lowestRung(IntegerValue integer, boolean rising) {
    if (integer instanceof BinaryInteger binary) {
      BigInteger allOnes = BigInteger.ONE.shiftLeft(binary.bits().length).subtract(BigInteger.ONE);
      return rising ? binary.offset() : binary.offset().add(allOnes);
    }
    return rising ? integer.min() : integer.max();
  }

  private static Ladder of(SmallInteger integer, BigInteger coefficient) {
    int size = integer.size();
    boolean rising = coefficient.signum() > 0;
    BigInteger lowest = lowestRung(integer, rising);
    BigInteger[] weights = new BigInteger[size];
    for (int rung = 0; rung < size; rung++) {
      BigInteger value = integer.values().get(rising ? rung : size - 1 - rung);
      weights[rung] = value.subtract(lowest).multiply(coefficient);
    }
    return new Ladder(
        weights, rung -> rising ? integer.reaches(rung) : -integer.reaches(size - rung));
  }

  private static void addBits(int[] bits, BigInteger coefficient, List<Ladder> ladders) {
    for (int i = 0; i < bits.length; i++) {
      int signal = coefficient.signum() * bits[i];
      BigInteger[] weights = {BigInteger.ZERO, coefficient.abs().shiftLeft(i)};
      ladders.add(new Ladder(weights, rung -> rung == 0 ? Circuit.TRUE : signal));
    }
  }

  public int size() {
    return weights.length;
  }

  public int signal(int rung) {
    return reached.applyAsInt(rung);
  }

  /** What a rung adds to the one below it. */
  public BigInteger step(int rung) {
    return weights[rung].subtract(weights[rung - 1]);
  }

  BigInteger top() {
    return weights[weights.length - 1];
  }

  /** The first rung that weighs more than the bound, or the size. */
  int firstAbove(BigInteger bound) {
    int found = Arrays.binarySearch(weights, bound);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
