package dev.riddle.solver.encode.cardinality;

import dev.riddle.solver.encode.circuit.GuardedSink;
import java.math.BigInteger;

/** Encodes "at most k of n" for 1 ≤ k &lt; n. Literals may repeat or be complementary. */
public interface CardinalityEncoding {
  void atMost(int k, int[] literals, GuardedSink out);

  /** The number of clauses, or a close bound above it. */
  BigInteger clauseCount(int k, int n);
}
