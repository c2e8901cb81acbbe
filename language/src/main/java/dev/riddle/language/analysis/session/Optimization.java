package dev.riddle.language.analysis.session;

import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.analysis.result.Progress;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Relation;
import dev.riddle.language.model.Term;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.query.optimize.Minimizer;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The search for a session's optimum. It can go on after its budget ran out. The session keeps
 * every optimal solution, but may lose others.
 */
final class Optimization {
  private final Session session;
  private final AnalysisListener listener;
  private final CostScale scale;
  private final Minimizer minimizer;
  private @Nullable Solution best;
  private BigInteger bestWeight = BigInteger.ZERO;
  private boolean improved;

  Optimization(Session session, AnalysisListener listener, Budget budget) {
    this.session = session;
    this.listener = listener;
    scale = new CostScale(session, budget);
    minimizer = new Minimizer(session.solver(), new int[0], scale.penalties(), this::appraise);
  }

  /** Satisfiable means that the optimum is proved. */
  Outcome run(Budget budget) {
    return minimizer.minimize(
        budget,
        () -> {
          ruleOutWorse(budget);
          reportProgress();
        });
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
      improved = true;
      listener.improved(Objects.requireNonNull(optimum()));
    }
    return weight;
  }

  /**
   * A bound that holds for good lets the solver drop all that speaks of worse values, such as the
   * late hours of a schedule. Each bound on a sum would cost a whole encoding, so those are left
   * alone.
   */
  private void ruleOutWorse(Budget budget) {
    GroundModel.Objective objective = session.model().objective();
    if (!improved || objective == null || !isOneValue(objective.term())) {
      return;
    }
    improved = false;
    Relation relation = objective.maximizes() ? Relation.AT_LEAST : Relation.AT_MOST;
    Term bound = new Term.Constant(scale.objectiveOf(bestWeight));
    Formula noWorse = new Formula.Comparison(relation, objective.term(), bound);
    int literal =
        session.compilation().implying(noWorse, objective.instance(), budget.uninterruptible());
    session.solver().addClause(literal);
  }

  private static boolean isOneValue(Term term) {
    return term instanceof Term.Variable
        || term instanceof Term.Maximum
        || term instanceof Term.Minimum;
  }

  private void reportProgress() {
    Optimum optimum = Objects.requireNonNull(optimum());
    String activity = "optimizing: best " + optimum.objective() + ", bound " + optimum.bound();
    listener.progress(new Progress(activity, 0, 0));
  }
}
