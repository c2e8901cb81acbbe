package dev.riddle.language.evaluate;

import dev.riddle.language.model.Relation;
import dev.riddle.language.model.Term;
import java.math.BigInteger;
import java.util.Collections;

/** The value of one term, given the slots that hold its operands' values. */
final class TermMeaning {
  private TermMeaning() {}

  static void compute(Term term, int[] in, Registers values, int slot) {
    if (term instanceof Term.Constant constant) {
      values.set(slot, constant.value());
    } else if (term instanceof Term.Indicator) {
      values.copy(slot, in[0]);
    } else if (term instanceof Term.Sum) {
      add(in, values, slot);
    } else if (term instanceof Term.Choice) {
      values.copy(slot, values.isTrue(in[0]) ? in[1] : in[2]);
    } else if (term instanceof Term.Minimum) {
      values.copy(slot, extreme(in, values, Relation.LESS));
    } else if (term instanceof Term.Maximum) {
      values.copy(slot, extreme(in, values, Relation.GREATER));
    } else if (term instanceof Term.Element element) {
      int position = Collections.binarySearch(element.keys(), values.exact(in[0]));
      values.copy(slot, in[1 + Math.max(position, 0)]);
    } else {
      values.set(slot, exactly(term, in, values));
    }
  }

  private static void add(int[] in, Registers values, int slot) {
    long total = 0;
    boolean fits = values.allNarrow();
    for (int i = 0; fits && i < in.length; i++) {
      long addend = values.narrow(in[i]);
      // Fewer than 2^31 addends of 32 bits cannot overflow a long.
      fits = addend == (int) addend;
      total += addend;
    }
    if (fits) {
      values.set(slot, total);
      return;
    }
    BigInteger exact = BigInteger.ZERO;
    for (int operand : in) {
      exact = exact.add(values.exact(operand));
    }
    values.set(slot, exact);
  }

  private static int extreme(int[] in, Registers values, Relation better) {
    int best = in[0];
    for (int operand : in) {
      if (better.holds(values.compare(operand, best))) {
        best = operand;
      }
    }
    return best;
  }

  private static BigInteger exactly(Term term, int[] in, Registers values) {
    BigInteger first = values.exact(in[0]);
    if (term instanceof Term.Scaled scaled) {
      return first.multiply(scaled.factor());
    } else if (term instanceof Term.Absolute) {
      return first.abs();
    } else if (term instanceof Term.OfWord ofWord) {
      int width = ofWord.word().width();
      boolean negative = ofWord.signed() && first.testBit(width - 1);
      return negative ? first.subtract(BigInteger.ONE.shiftLeft(width)) : first;
    }
    BigInteger second = values.exact(in[1]);
    if (term instanceof Term.Product) {
      return first.multiply(second);
    }
    if (second.signum() == 0) {
      return BigInteger.ZERO;
    }
    BigInteger remainder = first.multiply(BigInteger.valueOf(second.signum())).mod(second.abs());
    remainder = second.signum() < 0 ? remainder.negate() : remainder;
    return term instanceof Term.Remainder ? remainder : first.subtract(remainder).divide(second);
  }
}
