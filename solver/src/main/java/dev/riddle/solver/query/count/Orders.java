package dev.riddle.solver.query.count;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Orders in which to decide variables, each as the rank of every variable. The cache pays when few
 * constraints join the decided variables to the rest, and no one order achieves that everywhere.
 */
final class Orders {
  private Orders() {}

  /** A sweep goes both ways, since only in one of them do the inputs of a circuit set its gates. */
  static List<int[]> all(ConstraintIndex index, int[] suggested) {
    Residual residual = new Residual(index);
    residual.start();
    int[] declared = IntStream.rangeClosed(0, index.variableCount()).toArray();
    int[] toFarEnd = Sweep.from(index, residual, declared);
    int[] back = Sweep.from(index, residual, reversed(toFarEnd));
    int[] forth = Sweep.from(index, residual, reversed(back));
    List<int[]> orders =
        new ArrayList<>(List.of(declared, ranks(index, back), ranks(index, forth)));
    orders.add(EliminationOrder.of(index, residual));
    if (IntStream.range(1, suggested.length).anyMatch(i -> suggested[i] < suggested[i - 1])) {
      orders.add(ranks(index, suggested));
    }
    return orders;
  }

  private static int[] reversed(int[] order) {
    return IntStream.range(0, order.length).map(i -> order[order.length - 1 - i]).toArray();
  }

  private static int[] ranks(ConstraintIndex index, int[] order) {
    int[] rank = new int[index.variableCount() + 1];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
    return rank;
  }
}
