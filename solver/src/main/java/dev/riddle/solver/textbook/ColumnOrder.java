package dev.riddle.solver.textbook;

import dev.riddle.solver.batch.Query;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/**
 * Orders the columns of a truth table so that false clauses show early: next comes the variable
 * that completes the most clauses, or else the lowest.
 */
final class ColumnOrder {
  private final List<List<int[]>> occurrences = new ArrayList<>();
  private final int[] completes;
  private final TreeSet<Integer> waiting;
  private final BitSet placed = new BitSet();

  private ColumnOrder(Query query) {
    int[] scores = new int[query.variableCount() + 1];
    completes = scores;
    waiting =
        new TreeSet<>(
            Comparator.<Integer>comparingInt(variable -> -scores[variable])
                .thenComparing(Comparator.naturalOrder()));
    occurrences.add(List.of());
    for (int variable = 1; variable <= query.variableCount(); variable++) {
      occurrences.add(new ArrayList<>());
      waiting.add(variable);
    }
    for (int[] clause : query.clauses()) {
      for (int literal : clause) {
        occurrences.get(Math.abs(literal)).add(clause);
      }
      creditLastVariable(clause);
    }
  }

  static int[] of(Query query) {
    ColumnOrder order = new ColumnOrder(query);
    int[] columns = new int[query.variableCount()];
    for (int column = 0; column < columns.length; column++) {
      query.budget().check();
      columns[column] = order.placeNext();
    }
    return columns;
  }

  private int placeNext() {
    int variable = waiting.first();
    waiting.remove(variable);
    placed.set(variable);
    occurrences.get(variable).forEach(this::creditLastVariable);
    return variable;
  }

  private void creditLastVariable(int[] clause) {
    int last = 0;
    for (int literal : clause) {
      if (!placed.get(Math.abs(literal))) {
        if (last != 0) {
          return;
        }
        last = Math.abs(literal);
      }
    }
    if (last != 0) {
      waiting.remove(last);
      completes[last]++;
      waiting.add(last);
    }
  }
}
