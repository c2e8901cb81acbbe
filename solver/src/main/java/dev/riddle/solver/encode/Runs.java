package dev.riddle.solver.encode;

import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Condition;
import dev.riddle.solver.encode.circuit.Demand;
import java.util.BitSet;
import java.util.List;

/**
 * A nonogram line as an automaton unrolled along the cells (Quimper and Walsh, 2007). Its states
 * spell the shortest matching line between two empty cells, and an empty state may repeat. Unit
 * propagation then finds all that the line alone implies.
 */
public final class Runs implements Condition {
  private final Circuit circuit;
  private final int[] cells;
  private final BitSet filled = new BitSet();
  private final int states;

  private Runs(Circuit circuit, int[] cells, List<Integer> lengths) {
    this.circuit = circuit;
    this.cells = cells;
    int next = 1;
    for (int length : lengths) {
      filled.set(next, next + length);
      next += length + 1;
    }
    this.states = next;
  }

  /** Whether the runs of true cells have these positive lengths. */
  public static int match(Circuit circuit, int[] cells, List<Integer> lengths) {
    if (lengths.isEmpty()) {
      return -circuit.or(cells);
    }
    long shortest = lengths.stream().mapToLong(length -> length + 1L).sum() - 1;
    return shortest > cells.length
        ? Circuit.FALSE
        : circuit.condition(new Runs(circuit, cells, lengths));
  }

  @Override
  public void enforce(boolean holds, Demand demand) {
    if (holds) {
      requirePath(demand);
    } else {
      demand.require(-accepts());
    }
  }

  /** The first state after this cell from which the last run can still be finished. */
  private int lowestState(int cell) {
    return Math.max(0, states - 1 - cells.length + cell);
  }

  private int highestState(int cell) {
    return Math.min(states - 1, cell + 1);
  }

  private int agrees(int cell, int state) {
    return filled.get(state) ? cells[cell] : -cells[cell];
  }

  /** Runs the automaton forward. */
  private int accepts() {
    Layer previous = new Layer(0, new int[] {Circuit.TRUE});
    for (int cell = 0; cell < cells.length; cell++) {
      Layer layer = newLayer(cell);
      for (int state = layer.lowest; state <= highestState(cell); state++) {
        int entered = circuit.or(previous.at(state - 1), stays(previous, state));
        layer.signals[state - layer.lowest] = circuit.and(agrees(cell, state), entered);
      }
      previous = layer;
    }
    return circuit.or(previous.signals);
  }

  /** Every true state lies on a path through the whole line, and every cell on a true state. */
  private void requirePath(Demand demand) {
    Demand always = demand.clausifier().always();
    Layer previous = new Layer(0, new int[0]);
    for (int cell = 0; cell < cells.length; cell++) {
      Layer layer = newLayer(cell);
      for (int state = layer.lowest; state <= highestState(cell); state++) {
        layer.signals[state - layer.lowest] =
            continuesRun(state) ? previous.at(state - 1) : demand.clausifier().newInput();
        always.clause(-layer.at(state), agrees(cell, state));
        if (cell > 0 && !continuesRun(state)) {
          always.clause(-layer.at(state), previous.at(state - 1), stays(previous, state));
        }
      }
      for (int state = previous.lowest;
          state < previous.lowest + previous.signals.length;
          state++) {
        if (!continuesRun(state + 1)) {
          always.clause(-previous.at(state), layer.at(state + 1), stays(layer, state));
        }
      }
      requireSupport(cell, true, layer, demand);
      requireSupport(cell, false, layer, demand);
      previous = layer;
    }
  }

  /** Such a state holds exactly when the one before it did, so one variable serves a whole run. */
  private boolean continuesRun(int state) {
    return filled.get(state) && filled.get(state - 1);
  }

  private void requireSupport(int cell, boolean value, Layer layer, Demand demand) {
    IntList clause = new IntList();
    clause.add(value ? -cells[cell] : cells[cell]);
    for (int state = layer.lowest; state <= highestState(cell); state++) {
      if (filled.get(state) == value) {
        clause.add(layer.at(state));
      }
    }
    demand.clause(clause.toArray());
  }

  private int stays(Layer layer, int state) {
    return filled.get(state) ? Circuit.FALSE : layer.at(state);
  }

  private Layer newLayer(int cell) {
    return new Layer(lowestState(cell), new int[highestState(cell) - lowestState(cell) + 1]);
  }

  /** A signal for each state that is possible after one cell. */
  private record Layer(int lowest, int[] signals) {
    int at(int state) {
      return state >= lowest && state < lowest + signals.length
          ? signals[state - lowest]
          : Circuit.FALSE;
    }
  }
}
