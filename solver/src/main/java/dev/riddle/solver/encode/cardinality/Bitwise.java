package dev.riddle.solver.encode.cardinality;

import dev.riddle.solver.encode.circuit.GuardedSink;
import java.math.BigInteger;

/** At most one: a true literal spells its index in shared bits (Frisch and others, 2005). */
public final class Bitwise implements CardinalityEncoding {
  @Override
  public void atMost(int k, int[] literals, GuardedSink out) {
    for (int position = 0; position < width(literals.length); position++) {
      int bit = out.newVariable();
      for (int i = 0; i < literals.length; i++) {
        out.require(-literals[i], (i >> position & 1) == 1 ? bit : -bit);
      }
    }
  }

  @Override
  public BigInteger clauseCount(int k, int n) {
    return BigInteger.valueOf((long) n * width(n));
  }

  private static int width(int n) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(n - 1);
  }
}
