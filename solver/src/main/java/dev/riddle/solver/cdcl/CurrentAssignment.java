package dev.riddle.solver.cdcl;

import dev.riddle.solver.cnf.Valuation;

/** A live view of the trail for code outside the solver. */
final class CurrentAssignment implements Valuation {
  private final Trail trail;
  private final Numbering numbering;

  CurrentAssignment(Formula formula) {
    trail = formula.trail;
    numbering = formula.numbering;
  }

  @Override
  public boolean isTrue(int literal) {
    return trail.values[numbering.inside(literal)] == Trail.TRUE;
  }
}
