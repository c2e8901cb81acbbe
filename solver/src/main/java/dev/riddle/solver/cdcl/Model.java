package dev.riddle.solver.cdcl;

import dev.riddle.solver.cnf.Valuation;

/** A copy of the last model, which outlives the trail. */
final class Model implements Valuation {
  private final Trail trail;
  private byte[] values = new byte[0];

  Model(Trail trail) {
    this.trail = trail;
  }

  void capture() {
    if (values.length != trail.values.length) {
      values = new byte[trail.values.length];
    }
    System.arraycopy(trail.values, 0, values, 0, Literals.positive(trail.variableCount + 1));
  }

  boolean holds(int literal) {
    return literal < values.length && values[literal] == Trail.TRUE;
  }

  @Override
  public boolean isTrue(int literal) {
    return holds(Literals.fromDimacs(literal));
  }
}
