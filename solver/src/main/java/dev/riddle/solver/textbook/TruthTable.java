package dev.riddle.solver.textbook;

import dev.riddle.solver.batch.BatchSolver;
import dev.riddle.solver.batch.Clauses;
import dev.riddle.solver.batch.Counts;
import dev.riddle.solver.batch.Query;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.SearchListener;
import dev.riddle.solver.engine.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Walks the rows of a truth table in order, and infers nothing. When the first columns of a row
 * already make a clause false, it skips all rows that begin the same way.
 */
public final class TruthTable {
  private final Query query;
  private final Counts counts;
  private final SearchListener listener;
  private final int[] columns;
  private final boolean[] values;
  private final Valuation row = this::isTrue;
  private final String trouble;

  /** For each number of filled columns, the clauses that the last of them completes. */
  private final List<List<int[]>> completed = new ArrayList<>();

  private int filled;

  TruthTable(
      Query query, Counts counts, SearchListener listener, int[] columns, List<int[]> clauses) {
    this.query = query;
    this.counts = counts;
    this.listener = listener;
    this.columns = columns;
    this.values = new boolean[columns.length + 1];
    this.trouble = "the truth table has 2^" + columns.length + " rows";
    int[] position = new int[columns.length + 1];
    completed.add(new ArrayList<>());
    for (int column = 0; column < columns.length; column++) {
      position[columns[column]] = column + 1;
      completed.add(new ArrayList<>());
    }
    for (int[] clause : clauses) {
      int last = Arrays.stream(clause).map(literal -> position[Math.abs(literal)]).max().orElse(0);
      completed.get(last).add(clause);
    }
  }

  public static Solver solver(SearchListener listener) {
    return new BatchSolver(
        (query, counts) ->
            new TruthTable(query, counts, listener, ColumnOrder.of(query), query.clauses()).walk());
  }

  void walk() {
    DistinctModels models = new DistinctModels(query, columns);
    boolean rowsLeft = true;
    while (rowsLeft) {
      if (hasFalseClause()) {
        rowsLeft = skipRows();
      } else if (filled < columns.length) {
        counts.add(Counts.Kind.DECISIONS);
        listener.decide(-columns[filled]);
        values[columns[filled++]] = false;
      } else {
        models.offer(row);
        filled = models.columnsThatMatter();
        rowsLeft = skipRows();
      }
    }
    if (!query.hasModel()) {
      listener.fail();
    }
  }

  private boolean isTrue(int literal) {
    return values[Math.abs(literal)] == (literal > 0);
  }

  private boolean hasFalseClause() {
    query.chargeSteps(1L + completed.get(filled).size(), trouble);
    for (int[] clause : completed.get(filled)) {
      if (!Clauses.isSatisfied(clause, row)) {
        query.chargeConflict();
        counts.add(Counts.Kind.CONFLICTS);
        listener.conflict(clause);
        return true;
      }
    }
    return false;
  }

  /** Counts up in binary: the last false column becomes true. Returns false past the last row. */
  private boolean skipRows() {
    while (filled > 0 && values[columns[filled - 1]]) {
      filled--;
    }
    if (filled == 0) {
      return false;
    }
    values[columns[filled - 1]] = true;
    counts.add(Counts.Kind.BACKTRACKS);
    listener.backtrack(columns[filled - 1]);
    return true;
  }
}
