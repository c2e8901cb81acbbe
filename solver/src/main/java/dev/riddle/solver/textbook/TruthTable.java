package dev.riddle.solver.textbook;

import dev.riddle.solver.batch.BatchSolver;
import dev.riddle.solver.batch.Clauses;
import dev.riddle.solver.batch.Counts;
import dev.riddle.solver.batch.Query;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.SearchListener;
import dev.riddle.solver.engine.Solver;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks the rows of a truth table in order, and infers no value. When a row makes a clause false,
 * it skips the rows that must fail for the same reason: it goes on at the last column that is to
 * blame (Prosser, 1993).
 */
public final class TruthTable {
  private final Query query;
  private final Counts counts;
  private final SearchListener listener;
  private final String trouble;
  private final Valuation row = this::isTrue;

  /** The variable of each column, and the column of each variable. */
  private final int[] variables;

  private final int[] columnOf;

  /** For each number of filled columns, the clauses that the last of them completes. */
  private final List<List<int[]>> completed = new ArrayList<>();

  /** For a column that is true, the columns that made it fail as false; null while it is false. */
  private final @Nullable BitSet[] whyTrue;

  private int filled;
  private int level;

  TruthTable(
      Query query, Counts counts, SearchListener listener, int[] variables, List<int[]> clauses) {
    this.query = query;
    this.counts = counts;
    this.listener = listener;
    this.variables = variables;
    trouble = "the truth table has 2^" + variables.length + " rows";
    columnOf = new int[variables.length + 1];
    whyTrue = new BitSet[variables.length];
    completed.add(new ArrayList<>());
    for (int column = 0; column < variables.length; column++) {
      columnOf[variables[column]] = column;
      completed.add(new ArrayList<>());
    }
    clauses.forEach(clause -> completed.get(columnsOf(clause).length()).add(clause));
  }

  public static Solver solver(SearchListener listener) {
    return new BatchSolver(
        (query, counts) ->
            new TruthTable(query, counts, listener, ColumnOrder.of(query), query.clauses()).walk());
  }

  void walk() {
    DistinctModels models = new DistinctModels(query, variables);
    boolean rowsLeft = true;
    while (rowsLeft) {
      int[] falseClause = falseClause();
      if (falseClause != null) {
        query.chargeConflict();
        counts.add(Counts.Kind.CONFLICTS);
        listener.conflict(falseClause);
        rowsLeft = skipRows(columnsOf(falseClause));
      } else if (filled < variables.length) {
        counts.add(Counts.Kind.DECISIONS);
        listener.decide(-variables[filled]);
        whyTrue[filled++] = null;
        level++;
      } else {
        models.offer(row);
        rowsLeft = skipRows(models.columnsThatMatter());
      }
    }
    if (!query.hasModel()) {
      listener.fail();
    }
  }

  private boolean isTrue(int literal) {
    return (whyTrue[columnOf[Math.abs(literal)]] != null) == (literal > 0);
  }

  private BitSet columnsOf(int[] clause) {
    BitSet columns = new BitSet();
    for (int literal : clause) {
      columns.set(columnOf[Math.abs(literal)]);
    }
    return columns;
  }

  private int @Nullable [] falseClause() {
    query.chargeSteps(1L + completed.get(filled).size() + filled / Long.SIZE, trouble);
    for (int[] clause : completed.get(filled)) {
      if (!Clauses.isSatisfied(clause, row)) {
        return clause;
      }
    }
    return null;
  }

  /** Makes the last blamed column that is false true. Returns false if there is none. */
  private boolean skipRows(BitSet blamed) {
    int levelBefore = level;
    for (; filled > 0; filled--) {
      BitSet earlier = whyTrue[filled - 1];
      if (!blamed.get(filled - 1)) {
        level -= earlier == null ? 1 : 0;
      } else if (earlier != null) {
        blamed.or(earlier);
      } else {
        break;
      }
    }
    if (level < levelBefore) {
      listener.backjump(level);
    }
    if (filled > 0) {
      whyTrue[filled - 1] = blamed;
      level--;
      counts.add(Counts.Kind.BACKTRACKS);
      listener.backtrack(variables[filled - 1]);
    }
    return filled > 0;
  }
}
