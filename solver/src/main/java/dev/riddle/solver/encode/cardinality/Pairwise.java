package dev.riddle.solver.encode.cardinality;

import dev.riddle.solver.encode.circuit.GuardedSink;
import dev.riddle.solver.encode.circuit.SizeCheck;
import java.math.BigInteger;

/** Forbids every set of k + 1 literals: the binomial encoding, with no new variables. */
public final class Pairwise implements CardinalityEncoding {
  @Override
  public void atMost(int k, int[] literals, GuardedSink out) {
    forbidSubsets(literals, 0, new int[k + 1], 0, out);
  }

  static void atMostOne(int[] literals, GuardedSink out) {
    forbidSubsets(literals, 0, new int[2], 0, out);
  }

  private static void forbidSubsets(
      int[] literals, int from, int[] clause, int size, GuardedSink out) {
    int missing = clause.length - size;
    for (int i = from; i + missing <= literals.length; i++) {
      clause[size] = -literals[i];
      if (missing == 1) {
        out.require(clause);
      } else {
        forbidSubsets(literals, i + 1, clause, size + 1, out);
      }
    }
  }

  @Override
  public BigInteger clauseCount(int k, int n) {
    BigInteger subsets = BigInteger.ONE;
    int chosen = Math.min(k + 1, n - k - 1);
    for (int i = 0; i < chosen && subsets.compareTo(SizeCheck.COUNTLESS) < 0; i++) {
      subsets = subsets.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1));
    }
    return subsets;
  }
}
