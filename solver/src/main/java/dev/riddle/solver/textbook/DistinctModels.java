package dev.riddle.solver.textbook;

import dev.riddle.solver.batch.Query;
import dev.riddle.solver.cnf.Valuation;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** Reports the rows of a truth table that differ in the projected columns. */
final class DistinctModels {
  private final Query query;
  private final int[] projection;
  private final Set<BitSet> seen = new HashSet<>();
  private final int columnsThatMatter;

  DistinctModels(Query query, int[] columns) {
    this.query = query;
    this.projection = query.projection();
    int end = columns.length;
    while (end > 0 && !query.isProjected(columns[end - 1])) {
      end--;
    }
    this.columnsThatMatter = end;
  }

  /** A new set of the columns up to the last projected one. */
  BitSet columnsThatMatter() {
    BitSet columns = new BitSet();
    columns.set(0, columnsThatMatter);
    return columns;
  }

  /** Takes a row that differs from all earlier ones in the columns that matter. */
  void offer(Valuation row) {
    boolean cannotRepeat = columnsThatMatter == projection.length;
    if (cannotRepeat || seen.add(projected(row))) {
      query.report(row);
    }
  }

  private BitSet projected(Valuation row) {
    BitSet values = new BitSet();
    for (int i = 0; i < projection.length; i++) {
      values.set(i, row.isTrue(projection[i]));
    }
    return values;
  }
}
