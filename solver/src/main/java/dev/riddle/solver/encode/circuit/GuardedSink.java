package dev.riddle.solver.encode.circuit;

import dev.riddle.solver.cnf.ClauseSink;
import dev.riddle.solver.cnf.IntList;

/**
 * Where an encoding writes, in literals. Added clauses define new variables and always hold;
 * required clauses state the constraint and hold only while it is demanded.
 */
public final class GuardedSink implements ClauseSink {
  /** Stands in for a literal that is always true; it never reaches the underlying sink. */
  public static final int TRUE = Integer.MAX_VALUE;

  public static final int FALSE = -TRUE;

  private final ClauseSink sink;
  private final int[] excuses;
  private final IntList clause = new IntList();

  /** The constraint is demanded unless one of the {@code excuses} is true. */
  public GuardedSink(ClauseSink sink, int... excuses) {
    this.sink = sink;
    this.excuses = excuses;
  }

  public int[] excuses() {
    return excuses.clone();
  }

  @Override
  public int newVariable() {
    return sink.newVariable();
  }

  @Override
  public void addClause(int[] literals, int length) {
    clause.clear();
    write(literals, length);
  }

  public void require(int... literals) {
    clause.clear();
    clause.addAll(excuses);
    write(literals, literals.length);
  }

  private void write(int[] literals, int length) {
    for (int i = 0; i < length; i++) {
      if (literals[i] == TRUE) {
        return;
      }
      if (literals[i] != FALSE) {
        clause.add(literals[i]);
      }
    }
    sink.addClause(clause.backingArray(), clause.size());
  }
}
