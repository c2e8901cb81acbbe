package dev.riddle.solver.cdcl;

import dev.riddle.solver.cnf.Valuation;

/** A copy of the last model. Removed variables get their values only if somebody asks. */
final class Model implements Valuation {
  private final Trail trail;
  private final Numbering numbering;
  private final RemovedClauses removed;
  private byte[] values = new byte[0];
  private boolean extendable;

  Model(Formula formula) {
    trail = formula.trail;
    numbering = formula.numbering;
    removed = formula.removed;
  }

  void capture() {
    if (values.length != trail.values.length) {
      values = new byte[trail.values.length];
    }
    System.arraycopy(trail.values, 0, values, 0, Literals.positive(trail.variableCount + 1));
    extendable = true;
  }

  /** A new search may remove variables that this copy does not have. */
  void expire() {
    extendable = false;
  }

  /** Must be called before a removed variable is brought back. */
  void complete() {
    if (extendable) {
      removed.extend(values);
      extendable = false;
    }
  }

  boolean holds(int literal) {
    if (literal >= values.length) {
      return false;
    }
    if (values[literal] == Trail.REMOVED) {
      complete();
    }
    return values[literal] == Trail.TRUE;
  }

  @Override
  public boolean isTrue(int literal) {
    return Math.abs(literal) <= numbering.count() && holds(numbering.inside(literal));
  }
}
