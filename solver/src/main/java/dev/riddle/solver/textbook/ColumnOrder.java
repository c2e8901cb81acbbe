package dev.riddle.solver.textbook;

import dev.riddle.solver.batch.Clauses;
import dev.riddle.solver.batch.Query;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/**
 * Orders the columns of a truth table so that false clauses show early: next comes the variable
 * that completes the most clauses, best with both signs, as the output of a gate does.
 */
final class ColumnOrder {
  private final List<List<int[]>> occurrences = new ArrayList<>();

  private final TreeSet<Integer> waiting;
  private final BitSet placed = new BitSet();

  /** By literal, the clauses in which it is the only one that is not placed. */
  private final int[] completes;

  private ColumnOrder(Query query) {
    completes = new int[Clauses.slot(query.variableCount() + 1)];
    waiting =
        new TreeSet<>(
            Comparator.comparingLong(this::score)
                .reversed()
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

  private long score(int variable) {
    return (completes[Clauses.slot(variable)] + 1L) * (completes[Clauses.slot(-variable)] + 1L);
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
        last = literal;
      }
    }
    if (last != 0) {
      waiting.remove(Math.abs(last));
      completes[Clauses.slot(last)]++;
      waiting.add(Math.abs(last));
    }
  }
}
