package dev.riddle.solver.encode.cardinality;

import dev.riddle.solver.encode.circuit.GuardedSink;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A cardinality network (Asín, Nieuwenhuis, Oliveras and Rodríguez-Carbonell, 2011): Batcher's
 * odd-even merge sort, cut down to the first k + 1 outputs and to upward implications.
 */
public final class Network implements CardinalityEncoding {
  @Override
  public void atMost(int k, int[] literals, GuardedSink out) {
    out.require(-sort(literals, k + 1, out)[k]);
  }

  /** The first {@code wanted} of the literals, sorted with the true ones first. */
  private static int[] sort(int[] literals, int wanted, GuardedSink out) {
    if (literals.length == 1) {
      return literals;
    }
    int middle = literals.length / 2;
    int[] left = sort(Arrays.copyOf(literals, middle), wanted, out);
    int[] right = sort(Arrays.copyOfRange(literals, middle, literals.length), wanted, out);
    return merge(left, right, wanted, out);
  }

  private static int[] merge(int[] a, int[] b, int wanted, GuardedSink out) {
    int[] merged = new int[Math.min(wanted, a.length + b.length)];
    if (a.length == 0 || b.length == 0 || wanted == 0) {
      return Arrays.copyOf(a.length == 0 ? b : a, merged.length);
    }
    if (wanted == 1 || a.length + b.length == 2) {
      compare(a[0], b[0], merged, 0, out);
      return merged;
    }
    int[] first = merge(everyOther(a, 0), everyOther(b, 0), wanted / 2 + 1, out);
    int[] second = merge(everyOther(a, 1), everyOther(b, 1), wanted / 2, out);
    merged[0] = first[0];
    for (int i = 0; 2 * i + 1 < merged.length; i++) {
      if (i + 1 < first.length && i < second.length) {
        compare(first[i + 1], second[i], merged, 2 * i + 1, out);
      } else {
        merged[2 * i + 1] = i < second.length ? second[i] : first[i + 1];
      }
    }
    return merged;
  }

  private static void compare(int a, int b, int[] outputs, int at, GuardedSink out) {
    outputs[at] = out.newVariable();
    out.addClause(-a, outputs[at]);
    out.addClause(-b, outputs[at]);
    if (at + 1 < outputs.length) {
      outputs[at + 1] = out.newVariable();
      out.addClause(-a, -b, outputs[at + 1]);
    }
  }

  private static int[] everyOther(int[] literals, int start) {
    int[] picked = new int[(literals.length + 1 - start) / 2];
    Arrays.setAll(picked, i -> literals[start + 2 * i]);
    return picked;
  }

  @Override
  public BigInteger clauseCount(int k, int n) {
    return BigInteger.valueOf(1 + 3 * comparators(k + 1, n));
  }

  private static long comparators(int wanted, int n) {
    if (n == 1) {
      return 0;
    }
    int half = Math.min(wanted, n - n / 2);
    int stages = 1 + Integer.SIZE - Integer.numberOfLeadingZeros(half - 1);
    return (long) half * stages + comparators(wanted, n / 2) + comparators(wanted, n - n / 2);
  }
}
