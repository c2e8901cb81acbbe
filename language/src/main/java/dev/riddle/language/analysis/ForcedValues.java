package dev.riddle.language.analysis;

import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.analysis.result.Findings;
import dev.riddle.language.analysis.session.Models;
import dev.riddle.language.analysis.session.Session;
import dev.riddle.language.analysis.session.SolutionSpace;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Unknown;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.query.Backbone;
import dev.riddle.solver.query.Literals;
import dev.riddle.solver.query.Meter;
import java.util.ArrayList;
import java.util.List;

/** The values that all solutions share. */
final class ForcedValues {
  private ForcedValues() {}

  static Findings<Fact> find(SolutionSpace space, Budget budget, Meter meter) {
    Session session = space.session();
    int[] assumptions = space.assumptions();
    if (session.solver().solve(assumptions, budget) != Outcome.SATISFIABLE) {
      return Findings.pending();
    }
    Assignment values = session.confirm(session.solver()).values();
    List<Fact> candidates = new ArrayList<>();
    List<int[]> groups = new ArrayList<>();
    for (Unknown unknown : Models.declared(session.model())) {
      candidates.add(Fact.is(unknown, values.value(unknown.id())));
      groups.add(Literals.valuesOf(session.compilation().variablesOf(unknown), session.solver()));
    }
    Backbone backbone = Backbone.find(session.solver(), assumptions, groups, budget, meter);
    return new Findings<>(
        backbone.forced().stream().mapToObj(candidates::get).toList(), backbone.complete());
  }
}
