package dev.riddle.solver.encode.cardinality;

import dev.riddle.solver.encode.circuit.GuardedSink;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A unary counter that runs along the literals (Sinz, 2005), without the counts that are too low to
 * matter or too high to be reached.
 */
public final class Sequential implements CardinalityEncoding {
  @Override
  public void atMost(int k, int[] literals, GuardedSink out) {
    int n = literals.length;
    // reached[j] is true if j of the literals so far are.
    int[] reached = new int[k + 1];
    Arrays.fill(reached, GuardedSink.FALSE);
    reached[0] = GuardedSink.TRUE;
    for (int i = 0; i < n; i++) {
      out.require(-literals[i], -reached[k]);
      int lowestThatMatters = Math.max(1, k + 1 - (n - 1 - i));
      for (int j = Math.min(k, i + 1); j >= lowestThatMatters; j--) {
        int next = out.newVariable();
        out.addClause(-reached[j], next);
        out.addClause(-literals[i], -reached[j - 1], next);
        reached[j] = next;
      }
    }
  }

  @Override
  public BigInteger clauseCount(int k, int n) {
    return BigInteger.valueOf(2L * k * (n - k) + n - 2L * k);
  }
}
