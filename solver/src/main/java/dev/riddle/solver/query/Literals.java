package dev.riddle.solver.query;

import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.cnf.Valuation;
import java.util.Arrays;
import java.util.Random;

/** Literal arrays used as ordered sets. */
public final class Literals {
  private Literals() {}

  public static int[] concat(int[] first, int... second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** Those of {@code literals} that are also in {@code others}, in their own order. */
  public static int[] among(int[] literals, int[] others) {
    return select(literals, others, true);
  }

  /** Those of {@code literals} that are not in {@code others}, in their own order. */
  public static int[] except(int[] literals, int... others) {
    return select(literals, others, false);
  }

  private static int[] select(int[] literals, int[] others, boolean shared) {
    int[] sorted = others.clone();
    Arrays.sort(sorted);
    IntList selected = new IntList();
    for (int literal : literals) {
      if ((Arrays.binarySearch(sorted, literal) >= 0) == shared) {
        selected.add(literal);
      }
    }
    return selected.toArray();
  }

  public static int[] negated(int[] literals) {
    int[] opposite = new int[literals.length];
    Arrays.setAll(opposite, i -> -literals[i]);
    return opposite;
  }

  public static int[] shuffled(int[] literals, Random random) {
    int[] mixed = literals.clone();
    for (int i = mixed.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int literal = mixed[i];
      mixed[i] = mixed[other];
      mixed[other] = literal;
    }
    return mixed;
  }

  /** The literal of each variable that is true in {@code model}. */
  public static int[] valuesOf(int[] variables, Valuation model) {
    int[] values = new int[variables.length];
    Arrays.setAll(values, i -> model.isTrue(variables[i]) ? variables[i] : -variables[i]);
    return values;
  }

  static boolean allTrue(int[] literals, Valuation model) {
    for (int literal : literals) {
      if (!model.isTrue(literal)) {
        return false;
      }
    }
    return true;
  }
}
