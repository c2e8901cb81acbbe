package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.negate;
import static dev.riddle.solver.cdcl.Literals.positive;
import static dev.riddle.solver.cdcl.Literals.variable;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.engine.ModelVisitor;
import dev.riddle.solver.engine.Outcome;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Visits each projected model once, in flat memory (after Gebser, Kaufmann and Schaub, 2009).
 *
 * <p>A model is blocked by the clause that negates its decisions on the projection. That clause is
 * not stored but kept as a path of assumptions: the decisions, with the last one flipped. When a
 * path has no model left, the flip moves up to the last decision that has not had one; this is the
 * shorter blocking clause that subsumes those below it. The search goes on from where it stood, and
 * all that it learns holds for later calls too.
 *
 * <p>While it pays, the path is also extended by plain splitting, with nothing learned.
 */
final class Enumerator {
  private final Search search;
  private final Formula formula;
  private final Trail trail;
  private final Counters counters;
  private final Assumptions path;
  private final Model model;
  private final int[] projection;
  private final BitSet projected = new BitSet();

  /** The places on the path of the decisions whose other branch is still to come. */
  private final IntList branchPoints = new IntList();

  private final SplittingTurns turns;
  private @Nullable FirstFail firstFail;
  private long models;

  Enumerator(Search search, Formula formula, Model model, int[] projection, Pace pace) {
    this.search = search;
    this.formula = formula;
    turns = new SplittingTurns(formula.counters, pace);
    trail = formula.trail;
    counters = formula.counters;
    path = search.assumptions;
    this.model = model;
    this.projection = projection;
    for (int variable : projection) {
      projected.set(variable);
    }
  }

  /** Returns whether every model was visited. */
  boolean run(Budget budget, ModelVisitor visitor) {
    long firstConflict = counters.conflicts;
    do {
      Outcome outcome = searchPath(budget);
      search.narrator.tellPropagations();
      if (outcome == Outcome.UNKNOWN) {
        return false;
      }
      if (outcome == Outcome.SATISFIABLE) {
        model.capture();
        if (!visitor.visit(model)) {
          return false;
        }
        extendPathToModel();
        search.goOnAfterModel((counters.conflicts - firstConflict) / ++models);
        if (!branchPoints.isEmpty() && budget.isSpent()) {
          return false;
        }
      }
    } while (flipLastBranch());
    return true;
  }

  /** Looks for a model under the path, which may get longer on the way. */
  private Outcome searchPath(Budget budget) {
    while (models > 0 && search.ownsDecisions() && turns.isSplitting(models)) {
      Outcome outcome = search.runToFirstDecision(budget);
      if (outcome != Outcome.UNKNOWN || budget.isSpent()) {
        return outcome;
      }
      if (firstFail == null) {
        firstFail = new FirstFail(formula, projected);
      }
      int literal = firstFail.pick(path.size());
      if (literal == Literals.NONE) {
        break;
      }
      counters.splits++;
      search.decider.decide(literal);
      adoptDecision();
    }
    return search.run(Long.MAX_VALUE, budget);
  }

  /** Makes the path imply the model's whole projection, by decisions on the projection alone. */
  private void extendPathToModel() {
    while (path.levels() < trail.level
        && projected.get(variable(trail.decision(path.levels() + 1)))) {
      adoptDecision();
    }
    if (path.levels() == trail.level) {
      return;
    }
    search.decider.backjump(path.levels());
    for (int variable : projection) {
      if (trail.isOpen(variable)) {
        int literal = positive(variable);
        search.followModel(model.holds(literal) ? literal : negate(literal));
        adoptDecision();
      }
    }
  }

  private void adoptDecision() {
    branchPoints.add(path.size());
    path.adoptDecision();
  }

  private boolean flipLastBranch() {
    if (branchPoints.isEmpty()) {
      return false;
    }
    int place = branchPoints.removeLast();
    int decision = path.get(place);
    path.truncate(place);
    if (firstFail != null) {
      firstFail.truncate(place);
    }
    path.add(negate(decision));
    return true;
  }
}
