package dev.riddle.solver.encode.cardinality;

import dev.riddle.solver.encode.circuit.GuardedSink;
import java.util.Arrays;

/**
 * A sequential counter that is defined in both directions, so that one serves both bounds of
 * "exactly k". That halves the variables, and what is learned of a count holds for either bound.
 */
public final class ExactCounter {
  private ExactCounter() {}

  /** For k above 0 and below the number of literals. */
  public static void exactly(int k, int[] literals, GuardedSink out) {
    // reached[j] is true just if j of the literals so far are.
    int[] reached = new int[k + 1];
    Arrays.fill(reached, GuardedSink.FALSE);
    reached[0] = GuardedSink.TRUE;
    for (int i = 0; i < literals.length; i++) {
      int literal = literals[i];
      int needed = Math.max(0, k - (literals.length - 1 - i));
      out.require(-literal, -reached[k]);
      out.require(literal, reached[needed]);
      for (int j = Math.min(k, i + 1); j > needed; j--) {
        int next = out.newVariable();
        out.addClause(-reached[j], next);
        out.addClause(-literal, -reached[j - 1], next);
        out.addClause(-next, reached[j - 1]);
        out.addClause(-next, reached[j], literal);
        reached[j] = next;
      }
      reached[needed] = GuardedSink.TRUE;
    }
  }
}
