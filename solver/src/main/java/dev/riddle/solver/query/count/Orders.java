package dev.riddle.solver.query.count;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.BitSet;
import java.util.function.IntConsumer;
import dev.riddle.solver.cnf.IntList;
import java.util.stream.IntStream;
import java.util.List;
import dev.riddle.solver.query.Literals;

/**
 * Orders in which to decide variables, each as the rank of every variable. The cache pays when few
 * constraints join the decided variables to the rest, and no one order achieves that everywhere.
 */
final class Orders {
  private Orders() {}

  /** A sweep goes both ways, since only in one of them do the inputs of a circuit set its gates. */
  static List<int[]> all(ConstraintIndex index) {
    Residual residual = new Residual(index);
    residual.start();
    int[] declared = IntStream.rangeClosed(0, index.variableCount()).toArray();
    int[] toFarEnd = sweep(index, residual, declared);
    int[] back = sweep(index, residual, reversed(toFarEnd));
    int[] forth = sweep(index, residual, reversed(back));
    return List.of(declared, ranks(index, back), ranks(index, forth), EliminationOrder.of(index, residual));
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

  /**
   * Nearest first. From a far end, this sweeps across grids and along circuits, much as in Cuthill
   * and McKee (1969). Long constraints count as long ways, so that they make no short cuts.
   */
  private static int[] sweep(ConstraintIndex index, Residual residual, int[] starts) {
    BitSet placed = new BitSet();
    BitSet crossed = new BitSet();
    IntList order = new IntList();
    PriorityQueue<Way> ways = new PriorityQueue<>(Comparator.comparingLong(Way::distance).thenComparingInt(Way::age));
    for (int start : starts) {
      ways.add(new Way(new int[] {start}, 0, 0));
      while (!ways.isEmpty()) {
        Way way = ways.remove();
        for (int literal : way.literals()) {
          int variable = Math.abs(literal);
          if (!placed.get(variable) && !residual.isAssigned(variable)) {
            placed.set(variable);
            order.add(variable);
            for (int constraint : residual.openConstraintsOn(variable)) {
              if (!crossed.get(constraint)) {
                crossed.set(constraint);
                ways.add(way.then(index.literals(constraint), order.size()));
              }
            }
          }
        }
      }
    }
    return order.toArray();
  }

  /** Leads to the variables of a constraint. */
  private record Way(int[] literals, long distance, int age) {
    private static final int LONGEST = 16;

    Way then(int[] next, int nextAge) {
      return new Way(next, distance + (1L << (2 * Math.min(next.length, LONGEST))), nextAge);
    }
  }
}
