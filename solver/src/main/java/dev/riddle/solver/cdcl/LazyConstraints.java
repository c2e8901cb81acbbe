package dev.riddle.solver.cdcl;

import dev.riddle.solver.cnf.ClauseSink;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.LazyConstraint;
import java.util.ArrayList;
import java.util.List;

/** Asks the constraints that are given as code for the clauses that the assignment breaks. */
final class LazyConstraints {
  private final List<LazyConstraint> constraints = new ArrayList<>();
  private final Counters counters;
  private final Valuation assignment;
  private final ClauseSink solver;

  LazyConstraints(Formula formula, ClauseSink solver) {
    counters = formula.counters;
    assignment = new CurrentAssignment(formula);
    this.solver = solver;
  }

  void add(LazyConstraint constraint) {
    constraints.add(constraint);
  }

  /** Returns whether no constraint objects. Otherwise their clauses have been added. */
  boolean acceptAssignment() {
    if (constraints.isEmpty()) {
      return true;
    }
    // Adding a clause changes the assignment, so it waits until all have looked.
    Cnf violated = new Cnf();
    for (LazyConstraint constraint : constraints) {
      constraint.addViolatedClauses(assignment, violated);
    }
    for (int i = 0; i < violated.clauseCount(); i++) {
      solver.addClause(violated.clause(i));
    }
    counters.lazyClauses += violated.clauseCount();
    return violated.clauseCount() == 0;
  }
}
