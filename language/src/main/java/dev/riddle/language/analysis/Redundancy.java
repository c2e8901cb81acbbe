package dev.riddle.language.analysis;

import dev.riddle.language.analysis.result.Findings;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.analysis.session.CostScale;
import dev.riddle.language.analysis.session.Models;
import dev.riddle.language.analysis.session.Session;
import dev.riddle.language.model.Instance;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.query.Corrections;
import dev.riddle.solver.query.Literals;
import dev.riddle.solver.query.Meter;
import dev.riddle.solver.query.optimize.Minimizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the hints without which the one solution stays the only one. They are switchable. */
final class Redundancy {
  private final Session session;
  private final List<Instance> hints;
  private final int[] solutionLiterals;
  private final @Nullable CostScale scale;

  /** Implies that the model stands for another solution. */
  private final int other;

  Redundancy(Session session, Solution solution, Budget budget) {
    this.session = session;
    hints = Models.hints(session.model());
    solutionLiterals = session.literalsOf(solution, budget);
    scale = session.model().optimizes() ? new CostScale(session, budget) : null;
    other = session.solver().newVariable();
    session.solver().addClause(Literals.concat(Literals.negated(solutionLiterals), -other));
  }

  Findings<Instance> find(Budget budget, Meter meter) {
    return scale == null ? findAmongAll(budget, meter) : findAmongOptimal(scale, budget, meter);
  }

  /** The hints and a second solution contradict each other; a redundant hint does not mend that. */
  private Findings<Instance> findAmongAll(Budget budget, Meter meter) {
    session.solver().addClause(other);
    Corrections corrections =
        Corrections.find(session.solver(), new int[0], session.selectors(hints), budget, meter);
    return new Findings<>(session.selected(hints, corrections.spare()), corrections.complete());
  }

  private Findings<Instance> findAmongOptimal(CostScale costs, Budget budget, Meter meter) {
    int[] selectors = session.selectors(hints);
    List<Instance> redundant = new ArrayList<>();
    for (int i = 0; i < selectors.length; i++) {
      Outcome rival = findRival(Literals.except(selectors, selectors[i]), costs, budget);
      if (rival == Outcome.UNKNOWN) {
        return new Findings<>(redundant, false);
      }
      if (rival == Outcome.UNSATISFIABLE) {
        redundant.add(hints.get(i));
      }
      meter.report(i + 1, selectors.length);
    }
    return new Findings<>(redundant, true);
  }

  /**
   * Looks for another solution that is at least as good. The first one is priced anew, because with
   * fewer hints its aux unknowns may make it cheaper.
   */
  private Outcome findRival(int[] selectors, CostScale costs, Budget budget) {
    Minimizer same = minimizer(Literals.concat(solutionLiterals, selectors), costs);
    if (same.minimize(budget, () -> {}) != Outcome.SATISFIABLE) {
      return Outcome.UNKNOWN;
    }
    return minimizer(Literals.concat(selectors, other), costs).reaches(same.lowerBound(), budget);
  }

  private Minimizer minimizer(int[] assumptions, CostScale costs) {
    return new Minimizer(
        session.solver(),
        assumptions,
        costs.penalties(),
        model -> costs.weightOf(session.objectiveOf(model)));
  }
}
