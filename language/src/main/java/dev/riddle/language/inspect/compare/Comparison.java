package dev.riddle.language.inspect.compare;

import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.SolveResult;
import dev.riddle.language.analysis.result.Status;
import dev.riddle.language.compile.Compilation;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.compile.Size;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.Span;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.engine.SearchOptions.Heuristic;
import dev.riddle.solver.engine.Solver;
import dev.riddle.solver.engines.EngineChoice;
import dev.riddle.solver.engines.OptionNames;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves one model in several ways, each as {@code solve} would.
 *
 * @param solutions how many each run looks for
 * @param longestRun when a run is given up
 */
public record Comparison(EngineChoice engine, long solutions, Duration longestRun) {
  /** A row for each of the {@link Alternatives}, which says what it may throw. */
  public List<Row> encodings(
      GroundModel model, CompileOptions options, @Nullable Span statement, Budget budget) {
    Race race = new Race();
    for (Alternative choice : Alternatives.of(model, options, statement, budget)) {
      Alternative.Sizes sizes = choice.measured() instanceof Alternative.Sizes known ? known : null;
      String refusal =
          choice.measured() instanceof Alternative.OverLimit over ? over.message() : null;
      race.enter(
          new Row(choice.encoding().key(), choice, sizes, null, refusal),
          turn -> solve(model, choice.options(), engine, turn));
    }
    return race.run(longestRun, budget);
  }

  /** Throws {@link IllegalArgumentException} if the engine takes no heuristic. */
  public List<Row> heuristics(GroundModel model, CompileOptions options, Budget budget) {
    Size size = Compilation.measure(model, options, budget).provenance().total();
    return heuristics(size, (choice, turn) -> solve(model, options, choice, turn), budget);
  }

  /** For a bare formula, of which each run looks for one model. */
  public List<Row> heuristics(Cnf formula, Budget budget) {
    long literals =
        IntStream.range(0, formula.clauseCount()).mapToLong(i -> formula.clause(i).length).sum();
    Size size = new Size(formula.variableCount(), formula.clauseCount(), literals);
    return heuristics(size, (choice, turn) -> solve(formula, choice, turn), budget);
  }

  private List<Row> heuristics(
      Size size, BiFunction<EngineChoice, Budget, Effort> run, Budget budget) {
    Race race = new Race();
    for (Heuristic heuristic : Heuristic.values()) {
      EngineChoice choice = engine.withHeuristic(heuristic);
      race.enter(
          new Row(OptionNames.of(heuristic), null, new Alternative.Sizes(size, size), null, null),
          turn -> run.apply(choice, turn));
    }
    return race.run(longestRun, budget);
  }

  private Effort solve(
      GroundModel model, CompileOptions options, EngineChoice choice, Budget budget) {
    long start = System.nanoTime();
    SolveResult result =
        new Analyzer(model, options, choice).solve(solutions, budget, AnalysisListener.SILENT);
    Map<String, Long> counts = choice.isExternal() ? Map.of() : result.statistics().search();
    return new Effort(result.status(), !result.stopped(), counts, since(start));
  }

  private static Effort solve(Cnf formula, EngineChoice choice, Budget budget) {
    long start = System.nanoTime();
    Solver solver = choice.get();
    formula.copyTo(solver);
    Status status =
        switch (solver.solve(new int[0], budget)) {
          case SATISFIABLE -> Status.SATISFIABLE;
          case UNSATISFIABLE -> Status.UNSATISFIABLE;
          case UNKNOWN -> Status.UNKNOWN;
        };
    return new Effort(status, status != Status.UNKNOWN, solver.statistics(), since(start));
  }

  private static Duration since(long startNanos) {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }
}
