package dev.riddle.solver.textbook;

import dev.riddle.solver.batch.BatchSolver;
import dev.riddle.solver.batch.Counts;
import dev.riddle.solver.batch.Query;
import dev.riddle.solver.engine.Branching;
import dev.riddle.solver.engine.SearchListener;
import dev.riddle.solver.engine.Solver;
import java.util.function.Supplier;

/**
 * Unit propagation, pure literals and chronological backtracking (Davis, Logemann and Loveland,
 * 1962). The rules are named as by Nieuwenhuis, Oliveras and Tinelli, 2006.
 *
 * <p>To enumerate, it decides the projected variables first and never treats one as pure, because a
 * pure literal keeps some model but not all of them.
 */
public final class Dpll {
  private final Query query;
  private final Counts counts;
  private final Branching branching;
  private final SearchListener listener;
  private final PartialAssignment assignment;
  private final int[] projection;

  private Dpll(Query query, Counts counts, Branching branching, SearchListener listener) {
    this.query = query;
    this.counts = counts;
    this.branching = branching;
    this.listener = listener;
    this.assignment = new PartialAssignment(query.clauses(), query.variableCount());
    this.projection = query.projection();
    query.clauses().forEach(branching::addClause);
  }

  public static Solver solver(Supplier<Branching> branching, SearchListener listener) {
    return new BatchSolver(
        (query, counts) -> new Dpll(query, counts, branching.get(), listener).search());
  }

  private void search() {
    boolean branchesLeft = true;
    while (branchesLeft) {
      query.budget().check();
      if (!propagateUnits()) {
        branchesLeft = backtrack();
      } else if (!assignPureLiterals() && !decide()) {
        query.report(assignment);
        branchesLeft = leaveModel();
      }
    }
    if (!query.hasModel()) {
      listener.fail();
    }
  }

  /** Returns false on a conflict. */
  private boolean propagateUnits() {
    for (int[] clause = assignment.nextUnitOrFalse();
        clause != null;
        clause = assignment.nextUnitOrFalse()) {
      int literal = assignment.firstOpen(clause);
      if (literal == 0) {
        noteConflict(clause);
        return false;
      }
      counts.add(Counts.Kind.PROPAGATIONS);
      listener.propagate(literal, clause);
      assignment.assign(literal);
    }
    return true;
  }

  private void noteConflict(int[] clause) {
    query.chargeConflict();
    counts.add(Counts.Kind.CONFLICTS);
    listener.conflict(clause);
    if (branching instanceof ConflictScores scores) {
      scores.bump(clause);
    }
  }

  /** Returns whether there were any. */
  private boolean assignPureLiterals() {
    boolean found = false;
    for (int variable = 1; variable <= query.variableCount(); variable++) {
      int literal = assignment.occursInOpenClause(variable) ? variable : -variable;
      boolean pure = assignment.isOpen(variable) && !assignment.occursInOpenClause(-literal);
      if (pure && !query.isProjected(variable)) {
        counts.add(Counts.Kind.PURE);
        listener.pure(literal);
        assignment.assign(literal);
        found = true;
      }
    }
    return found;
  }

  /** Returns false if every variable has a value. */
  private boolean decide() {
    int literal = branching.choose(assignment, query.variableCount());
    if (literal == 0) {
      return false;
    }
    int projected = query.isProjected(literal) ? 0 : assignment.firstOpen(projection);
    int decision = projected == 0 ? literal : projected;
    counts.add(Counts.Kind.DECISIONS);
    listener.decide(decision);
    assignment.decide(decision);
    return true;
  }

  /** Tries the other value of the last decision. Returns false if there is no decision. */
  private boolean backtrack() {
    if (assignment.lastDecision() == 0) {
      return false;
    }
    int flipped = -assignment.lastDecision();
    assignment.undoLevel();
    counts.add(Counts.Kind.BACKTRACKS);
    listener.backtrack(flipped);
    assignment.assign(flipped);
    return true;
  }

  /** Backtracks far enough for the next model to differ in the projection. */
  private boolean leaveModel() {
    while (assignment.lastDecision() != 0 && !query.isProjected(assignment.lastDecision())) {
      assignment.undoLevel();
    }
    return backtrack();
  }
}
