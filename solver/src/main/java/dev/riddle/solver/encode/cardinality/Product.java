package dev.riddle.solver.encode.cardinality;

import dev.riddle.solver.encode.circuit.GuardedSink;
import java.math.BigInteger;
import java.util.Arrays;

/** At most one: the literals fill a square, with at most one row and one column (Chen, 2010). */
public final class Product implements CardinalityEncoding {
  private static final int MOST_PAIRWISE = 4;

  @Override
  public void atMost(int k, int[] literals, GuardedSink out) {
    int n = literals.length;
    if (n <= MOST_PAIRWISE) {
      Pairwise.atMostOne(literals, out);
      return;
    }
    int[] columns = newVariables(width(n), out);
    int[] rows = newVariables(height(n), out);
    for (int i = 0; i < n; i++) {
      out.addClause(-literals[i], rows[i / columns.length]);
      out.addClause(-literals[i], columns[i % columns.length]);
    }
    atMost(k, rows, out);
    atMost(k, columns, out);
  }

  private static int[] newVariables(int count, GuardedSink out) {
    int[] variables = new int[count];
    Arrays.setAll(variables, i -> out.newVariable());
    return variables;
  }

  private static int width(int n) {
    return (int) Math.ceil(Math.sqrt(n));
  }

  private static int height(int n) {
    return (n + width(n) - 1) / width(n);
  }

  @Override
  public BigInteger clauseCount(int k, int n) {
    if (n <= MOST_PAIRWISE) {
      return BigInteger.valueOf(n * (n - 1L) / 2);
    }
    return BigInteger.valueOf(2L * n).add(clauseCount(k, width(n))).add(clauseCount(k, height(n)));
  }
}
