package dev.riddle.solver.cdcl;

import dev.riddle.solver.cnf.Valuation;

/** A live view of the trail for code outside the solver. */
final class CurrentAssignment implements Valuation {
  private final Trail trail;

  CurrentAssignment(Trail trail) {
    this.trail = trail;
  }

  @Override
  public boolean isTrue(int literal) {
    return trail.values[Literals.fromDimacs(literal)] == Trail.TRUE;
  }
}
