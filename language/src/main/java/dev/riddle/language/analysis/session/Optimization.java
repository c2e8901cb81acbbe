package dev.riddle.language.analysis.session;

import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.analysis.result.Progress;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.query.optimize.Minimizer;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The search for a session's optimum. It can go on after its budget ran out. */
final class Optimization {
  private final Session session;
  private final AnalysisListener listener;
  private final CostScale scale;
  private final Minimizer minimizer;
  private @Nullable Solution best;
  private BigInteger bestWeight = BigInteger.ZERO;

  Optimization(Session session, AnalysisListener listener, Budget budget) {
    this.session = session;
    this.listener = listener;
    scale = new CostScale(session, budget);
    minimizer = new Minimizer(session.solver(), new int[0], scale.penalties(), this::appraise);
  }

  /** Satisfiable means that the optimum is proved. */
  Outcome run(Budget budget) {
    return minimizer.minimize(budget, this::reportProgress);
  }

  @Nullable Optimum optimum() {
    return best == null ? null : new Optimum(best, scale.objectiveOf(minimizer.lowerBound()));
  }

  int[] optimalAssumptions() {
    return minimizer.optimalAssumptions();
  }

  private BigInteger appraise(Valuation model) {
    Solution solution = session.confirm(model);
    BigInteger weight = scale.weightOf(Objects.requireNonNull(solution.objective()));
    if (weight.compareTo(minimizer.lowerBound()) < 0) {
      throw new IllegalStateException("a solution is better than the bound that was proved");
    }
    if (best == null || weight.compareTo(bestWeight) < 0) {
      best = solution;
      bestWeight = weight;
      listener.improved(Objects.requireNonNull(optimum()));
    }
    return weight;
  }

  private void reportProgress() {
    Optimum optimum = Objects.requireNonNull(optimum());
    String activity = "optimizing: best " + optimum.objective() + ", bound " + optimum.bound();
    listener.progress(new Progress(activity, 0, 0));
  }
}
