package dev.riddle.solver.query.count;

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
  /** A longer constraint says nothing about which variables are near each other. */
  private static final int LONGEST_LOCAL = 12;

  private Orders() {}

  /** A sweep goes both ways, since only in one of them do the inputs of a circuit set its gates. */
  static List<int[]> all(ConstraintIndex index) {
    Residual residual = new Residual(index);
    residual.start();
    int[] declared = IntStream.rangeClosed(0, index.variableCount()).toArray();
    int[] toFarEnd = breadthFirst(index, residual, declared);
    int[] back = breadthFirst(index, residual, reversed(toFarEnd));
    int[] forth = breadthFirst(index, residual, reversed(back));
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

  /** From a far end, this sweeps across grids and along circuits (Cuthill and McKee 1969). */
  private static int[] breadthFirst(ConstraintIndex index, Residual residual, int[] starts) {
    BitSet seen = new BitSet();
    IntList order = new IntList();
    IntConsumer reach =
        variable -> {
          if (!seen.get(variable) && !residual.isAssigned(variable)) {
            seen.set(variable);
            order.add(variable);
          }
        };
    int next = 0;
    for (int start : starts) {
      reach.accept(start);
      for (; next < order.size(); next++) {
        forEachNeighbor(order.get(next), index, residual, reach);
      }
    }
    return order.toArray();
  }

  static void forEachNeighbor(int variable, ConstraintIndex index, Residual residual, IntConsumer action) {
    for (int constraint : Literals.concat(index.constraintsWith(variable), index.constraintsWith(-variable))) {
      if (!residual.isSatisfied(constraint) && index.literals(constraint).length <= LONGEST_LOCAL) {
        for (int literal : index.literals(constraint)) {
          action.accept(Math.abs(literal));
        }
      }
    }
  }
}
