package dev.riddle.solver.query.count;

import dev.riddle.solver.cnf.IntList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Orders variables by their distance from a start. From a far end, this sweeps across grids and
 * along circuits, much as in Cuthill and McKee (1969). A way through a long constraint counts as
 * long, so that it makes no short cut.
 */
final class Sweep {
  private static final int LONGEST = 16;

  private final ConstraintIndex index;
  private final Residual residual;
  private final BitSet placed = new BitSet();
  private final BitSet crossed = new BitSet();
  private final IntList order = new IntList();
  private final PriorityQueue<Way> ways =
      new PriorityQueue<>(Comparator.comparingLong(Way::distance).thenComparingInt(Way::age));

  /** Leads to the variables of a constraint. */
  private record Way(int[] literals, long distance, int age) {}

  private Sweep(ConstraintIndex index, Residual residual) {
    this.index = index;
    this.residual = residual;
  }

  /** The open variables in order. Each connected part begins at the first of its {@code starts}. */
  static int[] from(ConstraintIndex index, Residual residual, int[] starts) {
    Sweep sweep = new Sweep(index, residual);
    for (int start : starts) {
      sweep.place(start, 0);
      while (!sweep.ways.isEmpty()) {
        Way way = sweep.ways.remove();
        for (int literal : way.literals()) {
          sweep.place(Math.abs(literal), way.distance());
        }
      }
    }
    return sweep.order.toArray();
  }

  private void place(int variable, long distance) {
    if (placed.get(variable) || residual.isAssigned(variable)) {
      return;
    }
    placed.set(variable);
    order.add(variable);
    for (int constraint : residual.openConstraintsOn(variable)) {
      if (!crossed.get(constraint)) {
        crossed.set(constraint);
        int[] literals = index.literals(constraint);
        long length = 1L << (2 * Math.min(literals.length, LONGEST));
        ways.add(new Way(literals, distance + length, order.size()));
      }
    }
  }
}
