package dev.riddle.solver.encode.cardinality;

import dev.riddle.solver.encode.circuit.GuardedSink;
import java.math.BigInteger;
import java.util.Arrays;

/** At most one: a chain of pairwise groups of four, each linked to the next by one variable. */
public final class Heule implements CardinalityEncoding {
  @Override
  public void atMost(int k, int[] literals, GuardedSink out) {
    int[] rest = literals.clone();
    int from = 0;
    for (; rest.length - from > 4; from += 2) {
      int link = out.newVariable();
      Pairwise.atMostOne(new int[] {rest[from], rest[from + 1], rest[from + 2], link}, out);
      rest[from + 2] = -link;
    }
    Pairwise.atMostOne(Arrays.copyOfRange(rest, from, rest.length), out);
  }

  @Override
  public BigInteger clauseCount(int k, int n) {
    return BigInteger.valueOf(Math.max(1, 3L * n - 6));
  }
}
