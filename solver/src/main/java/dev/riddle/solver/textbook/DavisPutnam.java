package dev.riddle.solver.textbook;

import dev.riddle.solver.batch.BatchSolver;
import dev.riddle.solver.batch.Clauses;
import dev.riddle.solver.batch.Counts;
import dev.riddle.solver.batch.Query;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.engine.SearchListener;
import dev.riddle.solver.engine.Solver;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Eliminates one variable after another, by replacing its clauses with all their resolvents (Davis
 * and Putnam, 1960). The formula has no model exactly if the empty clause turns up.
 *
 * <p>Otherwise the replaced clauses give the models: in the reverse order of elimination, each
 * variable has a value that satisfies its clauses (Dechter and Rish, 1994).
 */
public final class DavisPutnam {
  private final Query query;
  private final Counts counts;
  private final SearchListener listener;
  private final ClauseSet clauses;
  private final BitSet remaining = new BitSet();
  private final List<int[]> replaced = new ArrayList<>();

  private DavisPutnam(Query query, Counts counts, SearchListener listener) {
    this.query = query;
    this.counts = counts;
    this.listener = listener;
    this.clauses = new ClauseSet(query, this::noteSubsumed);
    remaining.set(1, query.variableCount() + 1);
  }

  public static Solver solver(SearchListener listener) {
    return new BatchSolver((query, counts) -> new DavisPutnam(query, counts, listener).search());
  }

  private void search() {
    query.clauses().forEach(clauses::addUnlessSubsumed);
    IntList columns = new IntList();
    IntList eliminated = new IntList();
    while (!remaining.isEmpty() && !clauses.hasEmptyClause()) {
      // A unit clause's variable has its value whatever the others are, so it can go first.
      int unit = clauses.unitVariable();
      int variable = unit != 0 ? unit : cheapestVariable();
      (unit != 0 ? columns : eliminated).add(variable);
      eliminate(variable);
    }
    if (clauses.hasEmptyClause()) {
      counts.add(Counts.Kind.CONFLICTS);
      listener.conflict(new int[0]);
      listener.fail();
      return;
    }
    while (!eliminated.isEmpty()) {
      columns.add(eliminated.removeLast());
    }
    new TruthTable(query, counts, listener, columns.toArray(), replaced).walk();
  }

  /** The one that makes the formula grow least. Projected ones go last, to be chosen first. */
  private int cheapestVariable() {
    clauses.charge(remaining.cardinality());
    return remaining.stream()
        .boxed()
        .min(Comparator.comparing(query::isProjected).thenComparingLong(this::growth))
        .orElseThrow();
  }

  private long growth(int variable) {
    long positive = clauses.count(variable);
    long negative = clauses.count(-variable);
    return positive * negative - positive - negative;
  }

  private void eliminate(int variable) {
    counts.add(Counts.Kind.ELIMINATED);
    remaining.clear(variable);
    List<int[]> positive = clauses.removeAllWith(variable);
    List<int[]> negative = clauses.removeAllWith(-variable);
    replaced.addAll(positive);
    replaced.addAll(negative);
    for (int[] left : positive) {
      for (int[] right : negative) {
        resolve(left, right, variable);
      }
    }
  }

  private void resolve(int[] left, int[] right, int variable) {
    query.chargeConflict();
    clauses.charge(left.length + right.length);
    int[] resolvent = Clauses.resolve(left, right, variable);
    if (!Clauses.isTautology(resolvent) && !clauses.subsumes(resolvent)) {
      counts.add(Counts.Kind.RESOLVENTS);
      listener.resolve(left, right, resolvent);
      clauses.add(resolvent);
    }
  }

  private void noteSubsumed(int[] clause) {
    counts.add(Counts.Kind.SUBSUMED);
    listener.forget(clause);
  }
}
