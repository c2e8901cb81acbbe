package dev.riddle.language.analysis;

import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.CheckResult;
import dev.riddle.language.analysis.result.CountResult;
import dev.riddle.language.analysis.result.GenerateResult;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.analysis.result.SolveResult;
import dev.riddle.language.analysis.result.StepsResult;
import dev.riddle.language.analysis.session.Models;
import dev.riddle.language.analysis.session.Sessions;
import dev.riddle.language.analysis.session.SolutionSpace;
import dev.riddle.language.analysis.steps.Deduction;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.ground.Argument;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cdcl.CdclSolver;
import dev.riddle.solver.engine.Solver;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Answers questions about one model. Every solution that it gives has been confirmed by the
 * evaluator. When the budget runs out, the result says what is unfinished; a model past a size
 * limit is refused with a {@link ModelException}.
 *
 * <p>It is for one thread at a time, and the statistics add up over its calls.
 */
public final class Analyzer {
  private final GroundModel model;
  private final Sessions sessions;

  public Analyzer(GroundModel model) {
    this(model, CompileOptions.STANDARD, CdclSolver::new);
  }

  public Analyzer(GroundModel model, CompileOptions options, Supplier<Solver> engine) {
    this.model = model;
    this.sessions = new Sessions(options, engine);
  }

  /** The warning, if the model has an objective, that a command such as "steps" ignores it. */
  public static List<Diagnostic> objectiveIgnored(GroundModel model, String command) {
    if (!model.optimizes()) {
      return List.of();
    }
    GroundModel.Objective objective = model.objective();
    Instance instance =
        objective != null ? objective.instance() : model.preferences().get(0).instance();
    String ignored = objective != null ? "the objective" : "the preferences";
    return List.of(
        Diagnostic.warning(instance.statement().head(), command + " ignores " + ignored));
  }

  /** Streams up to {@code limit} solutions, at least 1, to the listener. */
  public SolveResult solve(long limit, Budget budget, AnalysisListener listener) {
    if (limit < 1) {
      throw new IllegalArgumentException("the limit must be at least 1, not " + limit);
    }
    SolutionSpace space = spaceOf(model, listener);
    Delivery delivery = new Delivery(listener);
    boolean complete = space.visit(limit, budget, delivery);
    boolean stopped = !complete && delivery.wanted && delivery.count < limit;
    return new SolveResult(
        space.status(), delivery.count, complete, stopped, space.optimum(), sessions.statistics());
  }

  /** Passes solutions on, and counts them. */
  private static final class Delivery implements Predicate<Solution> {
    private final AnalysisListener listener;
    private long count;
    private boolean wanted = true;

    Delivery(AnalysisListener listener) {
      this.listener = listener;
    }

    @Override
    public boolean test(Solution solution) {
      count++;
      wanted = listener.solution(solution);
      return wanted;
    }
  }

  public CountResult count(Budget budget, AnalysisListener listener) {
    return new Counting(sessions, spaceOf(model, listener), listener).run(budget);
  }

  /** Runs every stage of a {@link #checker}. */
  public CheckResult check(Budget budget, AnalysisListener listener) {
    Checker checker = checker(listener);
    checker.verdict(budget);
    checker.prove(budget);
    return checker.explain(budget);
  }

  /** A check that is run stage by stage. */
  public Checker checker(AnalysisListener listener) {
    return new Checker(model, sessions, spaceOf(model, listener), listener);
  }

  /** Streams a deduction to the listener. It ignores the objective. */
  public StepsResult steps(Budget budget, AnalysisListener listener) {
    SolutionSpace space = spaceOf(Models.withoutObjective(model), listener);
    return Deduction.run(sessions, space, budget, listener);
  }

  /** As below, for a model that was loaded with its own params. */
  public GenerateResult generate(long seed, Budget budget, AnalysisListener listener) {
    return generate(seed, Map.of(), budget, listener);
  }

  /**
   * Drops hints, in an order drawn from the seed, for as long as the solution stays unique. It
   * ignores the objective.
   *
   * @param arguments those that the model was loaded with, for writing the new puzzle
   */
  public GenerateResult generate(
      long seed, Map<String, Argument> arguments, Budget budget, AnalysisListener listener) {
    GroundModel puzzle = Models.withoutObjective(model);
    return new Generation(puzzle, arguments, sessions, listener)
        .run(spaceOf(puzzle, listener), seed, budget);
  }

  /** What compiling has found doubtful so far, beyond the model's own warnings. */
  public List<Diagnostic> warnings() {
    return sessions.warnings();
  }

  private SolutionSpace spaceOf(GroundModel variant, AnalysisListener listener) {
    return new SolutionSpace(budget -> sessions.open(variant, budget), listener);
  }
}
