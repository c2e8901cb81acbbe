package dev.riddle.solver.encode.cardinality;

import dev.riddle.solver.cnf.ClauseSink;
import dev.riddle.solver.encode.circuit.GuardedSink;
import java.util.List;

/**
 * A tree of unary counters (Bailleux and Boufkhad, 2003). An output is built when it is first asked
 * for, so a bound can be raised later (Martins and others, 2014).
 */
public final class Totalizer {
  private final ClauseSink sink;
  private final List<Totalizer> halves;
  private final int[] outputs;

  /** Counts one or more literals. It writes nothing yet. */
  public Totalizer(ClauseSink sink, int[] literals) {
    this(new GuardedSink(sink), literals, 0, literals.length);
  }

  private Totalizer(GuardedSink sink, int[] literals, int from, int to) {
    this.sink = sink;
    outputs = new int[to - from + 1];
    outputs[0] = GuardedSink.TRUE;
    if (to - from == 1) {
      outputs[1] = literals[from];
      halves = List.of();
    } else {
      int middle = (from + to) >>> 1;
      halves =
          List.of(
              new Totalizer(sink, literals, from, middle),
              new Totalizer(sink, literals, middle, to));
    }
  }

  public int size() {
    return outputs.length - 1;
  }

  /** A literal that is true whenever at least {@code count} inputs are, for 1 ≤ count ≤ size. */
  public int atLeast(int count) {
    if (outputs[count] == 0) {
      Totalizer left = halves.get(0);
      Totalizer right = halves.get(1);
      int output = sink.newVariable();
      for (int i = Math.max(0, count - right.size()); i <= Math.min(count, left.size()); i++) {
        sink.addClause(-left.atLeast(i), -right.atLeast(count - i), output);
      }
      outputs[count] = output;
    }
    return outputs[count];
  }
}
