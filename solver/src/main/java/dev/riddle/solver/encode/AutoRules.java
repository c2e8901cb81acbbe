package dev.riddle.solver.encode;

import dev.riddle.solver.encode.cardinality.Network;
import dev.riddle.solver.encode.cardinality.Pairwise;
import dev.riddle.solver.encode.cardinality.TotalizerTree;
import dev.riddle.solver.encode.integer.IntegerEncoding;

/** What {@code auto} picks. docs/encodings.md has the measurements behind the numbers. */
final class AutoRules {
  private static final int MOST_PAIRWISE_OPERANDS = 24;
  private static final int MOST_COMMANDER_OPERANDS = 100;
  private static final int MOST_BINOMIAL_OPERANDS = 10;
  private static final int MOST_BINOMIAL_CLAUSES = 64;
  private static final long MOST_SEQUENTIAL_CELLS = 1_000;
  private static final long MOST_TOTALIZER_CELLS = 100_000;
  private static final int MOST_DIRECT_VALUES = 32;

  private AutoRules() {}

  static Encoding atMost(int k, int n) {
    if (k == 1) {
      return atMostOne(n);
    }
    if (n <= MOST_BINOMIAL_OPERANDS
        && new Pairwise().clauseCount(k, n).intValueExact() <= MOST_BINOMIAL_CLAUSES) {
      return Encoding.PAIRWISE;
    }
    long counterCells = (long) k * (n - k);
    if (counterCells <= MOST_SEQUENTIAL_CELLS) {
      return Encoding.SEQUENTIAL;
    }
    boolean networkIsSmaller =
        counterCells > MOST_TOTALIZER_CELLS
            && new Network().clauseCount(k, n).compareTo(new TotalizerTree().clauseCount(k, n)) < 0;
    return networkIsSmaller ? Encoding.NETWORK : Encoding.TOTALIZER;
  }

  /** Whether "exactly k" takes one counter for both of its bounds. */
  static boolean sharesCounter(int k, int n) {
    return k > 1
        && k < n - 1
        && (atMost(k, n) == Encoding.SEQUENTIAL || atMost(n - k, n) == Encoding.SEQUENTIAL);
  }

  private static Encoding atMostOne(int n) {
    if (n <= MOST_PAIRWISE_OPERANDS) {
      return Encoding.PAIRWISE;
    }
    return n <= MOST_COMMANDER_OPERANDS ? Encoding.COMMANDER : Encoding.PRODUCT;
  }

  /** For an integer with few enough values for any encoding, from the view that is needed first. */
  static Encoding integer(IntegerEncoding firstView, int values) {
    boolean few = values <= MOST_DIRECT_VALUES;
    return switch (firstView) {
      case DIRECT -> few && values > 2 ? Encoding.DIRECT : Encoding.ORDER;
      case ORDER -> Encoding.ORDER;
      case BINARY -> few ? Encoding.ORDER : Encoding.BINARY;
    };
  }
}
