package dev.riddle.solver.encode.cardinality;

import dev.riddle.solver.encode.circuit.GuardedSink;
import java.math.BigInteger;

/** Forbids output k + 1 of a {@link Totalizer}. */
public final class TotalizerTree implements CardinalityEncoding {
  @Override
  public void atMost(int k, int[] literals, GuardedSink out) {
    out.require(-new Totalizer(out, literals).atLeast(k + 1));
  }

  @Override
  public BigInteger clauseCount(int k, int n) {
    return BigInteger.valueOf(1 + clausesForOutputs(k + 1, k + 1, n));
  }

  private static long clausesForOutputs(int lowest, int highest, int size) {
    if (size == 1) {
      return 0;
    }
    int left = size / 2;
    int right = size - left;
    long clauses = 0;
    for (int count = lowest; count <= highest; count++) {
      clauses += Math.min(count, left) - Math.max(0, count - right) + 1;
    }
    clauses += clausesForOutputs(Math.max(1, lowest - right), Math.min(highest, left), left);
    return clauses + clausesForOutputs(Math.max(1, lowest - left), Math.min(highest, right), right);
  }
}
