package dev.riddle.solver.query.optimize;

import dev.riddle.solver.cnf.ClauseSink;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.encode.cardinality.Totalizer;
import dev.riddle.solver.query.Literals;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The dynamic polynomial watchdog (Paxian, Reimer and Becker 2018): one encoding of a weighted sum
 * on which assumptions set any upper bound. Each binary digit of the weights has a totalizer, which
 * carries every second output into the next. Only the last is bounded; a tare, added to the sum,
 * moves the wanted bound onto a multiple of its unit.
 */
final class Watchdog {
  private final int[] tare;
  private final Totalizer last;

  /** Encodes bounds up to {@code greatestBound} on one or more penalties. */
  Watchdog(ClauseSink sink, List<Penalty> penalties, BigInteger greatestBound) {
    tare = new int[lastDigit(penalties)];
    IntList inputs = literalsWithDigit(penalties, 0);
    for (int digit = 0; digit < tare.length; digit++) {
      tare[digit] = sink.newVariable();
      inputs.add(tare[digit]);
      Totalizer totalizer = new Totalizer(sink, inputs.toArray());
      int carries = needed(totalizer.size(), digit, tare.length, greatestBound) / 2;
      inputs = literalsWithDigit(penalties, digit + 1);
      for (int carry = 1; carry <= carries; carry++) {
        inputs.add(totalizer.atLeast(2 * carry));
      }
    }
    last = new Totalizer(sink, inputs.toArray());
  }

  /** About how many clauses the encoding would have. */
  static long size(List<Penalty> penalties, BigInteger greatestBound) {
    int lastDigit = lastDigit(penalties);
    long clauses = 0;
    int carries = 0;
    for (int digit = 0; digit <= lastDigit; digit++) {
      int inputs = literalsWithDigit(penalties, digit).size() + carries + 1;
      int outputs = needed(inputs, digit, lastDigit, greatestBound);
      clauses += (long) inputs * outputs;
      carries = outputs / 2;
    }
    return clauses;
  }

  /** Assumptions under which the penalties weigh at most {@code bound}. */
  int[] atMost(BigInteger bound) {
    int[] assumptions = new int[tare.length];
    Arrays.setAll(assumptions, digit -> bound.testBit(digit) ? -tare[digit] : tare[digit]);
    BigInteger units = bound.shiftRight(tare.length);
    if (units.compareTo(BigInteger.valueOf(last.size())) >= 0) {
      return assumptions;
    }
    return Literals.concat(assumptions, -last.atLeast(units.intValueExact() + 1));
  }

  /** Past this many outputs, one digit alone would break the greatest bound. */
  private static int needed(int inputs, int digit, int lastDigit, BigInteger greatestBound) {
    BigInteger units = greatestBound.shiftRight(lastDigit).add(BigInteger.ONE);
    return units.shiftLeft(lastDigit - digit).min(BigInteger.valueOf(inputs)).intValueExact();
  }

  private static int lastDigit(List<Penalty> penalties) {
    return penalties.stream().mapToInt(penalty -> penalty.weight().bitLength() - 1).max().orElse(0);
  }

  private static IntList literalsWithDigit(List<Penalty> penalties, int digit) {
    IntList literals = new IntList();
    for (Penalty penalty : penalties) {
      if (penalty.weight().testBit(digit)) {
        literals.add(penalty.literal());
      }
    }
    return literals;
  }
}
