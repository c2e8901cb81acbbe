package dev.riddle.language.analysis;

import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Findings;
import dev.riddle.language.analysis.session.Models;
import dev.riddle.language.analysis.session.Session;
import dev.riddle.language.model.Instance;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.query.Core;
import dev.riddle.solver.query.Corrections;
import dev.riddle.solver.query.Literals;
import dev.riddle.solver.query.Meter;
import dev.riddle.solver.query.SmallCore;
import java.util.ArrayList;
import java.util.List;

/** Explains why a model has no solution. Every instance of its session is switchable. */
final class Conflicts {
  private final Session session;
  private final AnalysisListener listener;
  private final List<Instance> hints;
  private final List<Instance> rules;

  Conflicts(Session session, AnalysisListener listener) {
    this.session = session;
    this.listener = listener;
    hints = Models.hints(session.model());
    rules = session.instances().stream().filter(instance -> !Models.isHint(instance)).toList();
  }

  /** Its hints come before its rules. */
  Findings<Instance> conflict(Budget budget) {
    Meter meter = Meters.of(listener, "narrowing down the conflict");
    Core core =
        SmallCore.find(
            session.solver(), session.selectors(hints), session.selectors(rules), budget, meter);
    List<Instance> conflict = new ArrayList<>(session.selected(hints, core.literals()));
    conflict.addAll(session.selected(rules, core.literals()));
    return new Findings<>(conflict, core.minimal());
  }

  /** A hint whose removal repairs the model is in every conflict, so also in this one. */
  Findings<Instance> repairs(List<Instance> conflict, Budget budget) {
    int[] candidates = Literals.among(session.selectors(hints), session.selectors(conflict));
    int[] others = Literals.except(session.selectors(session.instances()), candidates);
    Meter meter = Meters.of(listener, "looking for a hint to drop");
    Corrections corrections = Corrections.find(session.solver(), others, candidates, budget, meter);
    return new Findings<>(session.selected(hints, corrections.repairing()), corrections.complete());
  }
}
