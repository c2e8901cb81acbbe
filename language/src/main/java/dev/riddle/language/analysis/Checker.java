package dev.riddle.language.analysis;

import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.CheckResult;
import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.analysis.result.Findings;
import dev.riddle.language.analysis.result.Verdict;
import dev.riddle.language.analysis.session.Models;
import dev.riddle.language.analysis.session.Session;
import dev.riddle.language.analysis.session.Sessions;
import dev.riddle.language.analysis.session.SolutionSpace;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.StoppedException;
import org.jspecify.annotations.Nullable;

/**
 * A check in stages, for one thread at a time. Each stage returns all that is known so far. One
 * that ran out of budget may be called again, and keeps what its solver has learned.
 */
public final class Checker {
  private final GroundModel model;
  private final Sessions sessions;
  private final SolutionSpace space;
  private final AnalysisListener listener;
  private final Prover prover;
  private Verdict verdict = Verdict.UNKNOWN;
  private @Nullable Conflicts conflicts;
  private @Nullable Redundancy redundancy;
  private Findings<Instance> conflict = Findings.pending();
  private Findings<Instance> repairs = Findings.pending();
  private Findings<Fact> forced = Findings.pending();
  private Findings<Instance> redundant = Findings.pending();

  Checker(GroundModel model, Sessions sessions, SolutionSpace space, AnalysisListener listener) {
    this.model = model;
    this.sessions = sessions;
    this.space = space;
    this.listener = listener;
    this.prover = new Prover(model, sessions, space, listener);
  }

  /** Finds out whether there are no, one or several solutions. */
  public CheckResult verdict(Budget budget) {
    verdict = space.verdict(budget);
    return result();
  }

  /** Finds what goes with the verdict: a conflict and repairs, redundant hints or forced values. */
  public CheckResult explain(Budget budget) {
    verdict = space.verdict(budget);
    try {
      switch (verdict) {
        case NONE -> findConflict(budget);
        case UNIQUE -> findRedundant(budget);
        case MULTIPLE -> findForced(budget);
        case UNKNOWN -> {}
      }
    } catch (StoppedException stopped) {
      // It ran out while compiling, so the findings stay pending.
    }
    return result();
  }

  /** Answers the prove statements. They speak of every assignment, optimal or not. */
  public CheckResult prove(Budget budget) {
    prover.run(budget);
    return result();
  }

  private void findConflict(Budget budget) {
    if (conflicts == null) {
      conflicts = new Conflicts(sessions.open(model, instance -> true, budget), listener);
    }
    if (!conflict.complete()) {
      conflict = conflicts.conflict(budget);
    }
    if (!repairs.complete()) {
      repairs = conflicts.repairs(conflict.items(), budget);
    }
  }

  private void findRedundant(Budget budget) {
    if (Models.hints(model).isEmpty()) {
      redundant = Findings.none();
    }
    if (!redundant.complete()) {
      if (redundancy == null) {
        Session session = sessions.open(model, Models::isHint, budget);
        redundancy = new Redundancy(session, space.examples().get(0), budget);
      }
      redundant = redundancy.find(budget, Meters.of(listener, "looking for redundant hints"));
    }
  }

  private void findForced(Budget budget) {
    if (!forced.complete()) {
      forced = ForcedValues.find(space, budget, Meters.of(listener, "looking for forced values"));
    }
  }

  private CheckResult result() {
    return new CheckResult(
        verdict,
        space.status(),
        space.examples(),
        space.optimum(),
        under(Verdict.NONE, conflict),
        under(Verdict.NONE, repairs),
        under(Verdict.MULTIPLE, forced),
        under(Verdict.UNIQUE, redundant),
        prover.proofs(),
        sessions.statistics());
  }

  private <T> Findings<T> under(Verdict applicable, Findings<T> findings) {
    return verdict == applicable ? findings : Findings.none();
  }
}
