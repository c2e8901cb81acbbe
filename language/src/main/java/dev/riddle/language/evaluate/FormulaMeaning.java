package dev.riddle.language.evaluate;

import dev.riddle.language.model.Formula;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;

/** The truth of one formula, given the slots that hold its operands' values. */
final class FormulaMeaning {
  private FormulaMeaning() {}

  static boolean holds(Formula formula, int[] in, Registers values) {
    if (formula instanceof Formula.Not) {
      return !values.isTrue(in[0]);
    } else if (formula instanceof Formula.And) {
      return countTrue(in, in.length, values) == in.length;
    } else if (formula instanceof Formula.Or) {
      return countTrue(in, in.length, values) > 0;
    } else if (formula instanceof Formula.Xor) {
      return countTrue(in, in.length, values) % 2 == 1;
    } else if (formula instanceof Formula.Choice) {
      return values.isTrue(values.isTrue(in[0]) ? in[1] : in[2]);
    } else if (formula instanceof Formula.Constant constant) {
      return constant.value();
    }
    return predicateHolds(formula, in, values);
  }

  private static boolean predicateHolds(Formula formula, int[] in, Registers values) {
    if (formula instanceof Formula.Comparison comparison) {
      return comparison.relation().holds(values.compare(in[0], in[1]));
    } else if (formula instanceof Formula.Cardinality cardinality) {
      return cardinality.relation().holds(compareCountWithBound(in, values));
    } else if (formula instanceof Formula.Distinct) {
      return areDistinct(in, values);
    } else if (formula instanceof Formula.Membership membership) {
      return Collections.binarySearch(membership.values(), values.exact(in[0])) >= 0;
    } else if (formula instanceof Formula.Table table) {
      return table.rows().contains(exact(in, values));
    } else if (formula instanceof Formula.Runs runs) {
      return runLengths(in, values).equals(runs.lengths());
    } else if (formula instanceof Formula.WordComparison comparison) {
      return comparison.relation().holds(values.compare(in[0], in[1]));
    } else if (formula instanceof Formula.Bit bit) {
      return values.exact(in[0]).testBit(bit.index());
    } else if (formula instanceof Formula.Connected connected) {
      return GraphMeaning.isConnected(connected.edges(), truths(in, values));
    } else if (formula instanceof Formula.Loop loop) {
      return GraphMeaning.isLoop(loop.nodeCount(), loop.edges(), truths(in, values));
    }
    return GraphMeaning.isCircuit(((Formula.Circuit) formula).labels(), exact(in, values));
  }

  private static int countTrue(int[] in, int length, Registers values) {
    int count = 0;
    for (int i = 0; i < length; i++) {
      count += (int) values.narrow(in[i]);
    }
    return count;
  }

  private static int compareCountWithBound(int[] in, Registers values) {
    int bound = in[in.length - 1];
    int count = countTrue(in, in.length - 1, values);
    return values.allNarrow()
        ? Long.compare(count, values.narrow(bound))
        : BigInteger.valueOf(count).compareTo(values.exact(bound));
  }

  private static boolean areDistinct(int[] in, Registers values) {
    if (!values.allNarrow()) {
      return new HashSet<>(exact(in, values)).size() == in.length;
    }
    long[] numbers = new long[in.length];
    for (int i = 0; i < in.length; i++) {
      numbers[i] = values.narrow(in[i]);
    }
    Arrays.sort(numbers);
    for (int i = 1; i < numbers.length; i++) {
      if (numbers[i - 1] == numbers[i]) {
        return false;
      }
    }
    return true;
  }

  private static List<Integer> runLengths(int[] in, Registers values) {
    List<Integer> lengths = new ArrayList<>();
    int length = 0;
    for (int i = 0; i <= in.length; i++) {
      if (i < in.length && values.isTrue(in[i])) {
        length++;
      } else if (length > 0) {
        lengths.add(length);
        length = 0;
      }
    }
    return lengths;
  }

  private static List<BigInteger> exact(int[] in, Registers values) {
    List<BigInteger> numbers = new ArrayList<>(in.length);
    for (int slot : in) {
      numbers.add(values.exact(slot));
    }
    return numbers;
  }

  private static boolean[] truths(int[] in, Registers values) {
    boolean[] truths = new boolean[in.length];
    for (int i = 0; i < in.length; i++) {
      truths[i] = values.isTrue(in[i]);
    }
    return truths;
  }
}
