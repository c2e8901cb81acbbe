package dev.riddle.language.analysis.steps;

import dev.riddle.language.compile.CompileOptions;
import dev.riddle.solver.budget.Budget;
import java.util.LinkedHashMap;
import java.util.Map;

/** Keeps the reasoners of the topics that were used last. */
final class Reasoners {
  private static final int MOST_KEPT = 200;

  private final CompileOptions options;
  private final Budget budget;
  private final Map<Topic, Reasoner> byLastUse = new LinkedHashMap<>();

  Reasoners(CompileOptions options, Budget budget) {
    this.options = options;
    this.budget = budget;
  }

  Reasoner of(Topic topic) {
    Reasoner reasoner = byLastUse.remove(topic);
    if (reasoner == null) {
      reasoner = new Reasoner(topic, options, budget);
    }
    byLastUse.put(topic, reasoner);
    if (byLastUse.size() > MOST_KEPT) {
      byLastUse.remove(byLastUse.keySet().iterator().next());
    }
    return reasoner;
  }
}
