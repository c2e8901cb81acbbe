package dev.riddle.language.api;

import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.CountResult;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.analysis.result.SolveResult;
import dev.riddle.language.ground.Argument;
import dev.riddle.language.ground.ModelLoader;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Source;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.DeepStack;
import dev.riddle.solver.budget.StoppedException;
import dev.riddle.solver.text.TextInput;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A model with its params. It is immutable and safe on any thread. With an objective, its solutions
 * are the optimal ones. A question throws {@link RiddleException} or {@link TimeLimitException}
 * rather than give a partial answer.
 */
public final class Puzzle {
  private final ModelLoader loader;
  private final Map<String, Argument> params;
  private final @Nullable Duration timeLimit;

  private Puzzle(ModelLoader loader, Map<String, Argument> params, @Nullable Duration timeLimit) {
    this.loader = loader;
    this.params = params;
    this.timeLimit = timeLimit;
  }

  public static Puzzle parse(String text) {
    return parse(new Source("model", text));
  }

  /** Reads a file in any of the encodings that the command line takes. */
  public static Puzzle read(Path file) throws IOException {
    return parse(new Source(file.toString(), TextInput.read(file, Budget.standard()).text()));
  }

  private static Puzzle parse(Source source) {
    return new Puzzle(guarded(() -> ModelLoader.parse(source, Budget.standard())), Map.of(), null);
  }

  /** Replaces a param by an expression, as {@code -D name=expression} does. */
  public Puzzle withParam(String name, String expression) {
    Map<String, Argument> more = new LinkedHashMap<>(params);
    more.put(name, new Argument.Expression(new Source("param " + name, expression)));
    return new Puzzle(loader, more, timeLimit);
  }

  /** Limits the time of each question. */
  public Puzzle withTimeLimit(Duration limit) {
    return new Puzzle(loader, params, limit);
  }

  /** One solution, or nothing if there is none. */
  public Optional<Answer> solve() {
    List<Answer> found = new ArrayList<>();
    enumerate(1, found::add);
    return found.stream().findFirst();
  }

  /**
   * Hands each solution to the visitor until it returns false. The visitor runs on another thread,
   * while the caller waits.
   */
  public void forEachSolution(Predicate<Answer> visitor) {
    enumerate(Long.MAX_VALUE, visitor);
  }

  /** The exact number of solutions. */
  public BigInteger count() {
    CountResult result =
        ask((model, budget) -> new Analyzer(model).count(budget, AnalysisListener.SILENT));
    if (!result.complete()) {
      throw new TimeLimitException();
    }
    return result.solutions();
  }

  private void enumerate(long limit, Predicate<Answer> visitor) {
    SolveResult result =
        ask((model, budget) -> new Analyzer(model).solve(limit, budget, listener(model, visitor)));
    if (result.stopped()) {
      throw new TimeLimitException();
    }
  }

  private static AnalysisListener listener(GroundModel model, Predicate<Answer> visitor) {
    return new AnalysisListener() {
      @Override
      public boolean solution(Solution solution) {
        return visitor.test(new Answer(model, solution));
      }
    };
  }

  private <T> T ask(BiFunction<GroundModel, Budget, T> question) {
    Budget budget =
        timeLimit == null ? Budget.standard() : Budget.standard().withTimeout(timeLimit);
    try {
      return guarded(() -> question.apply(loader.ground(params, budget), budget));
    } finally {
      // An interrupted caller leaves early, and the work must not go on without it.
      budget.cancel();
    }
  }

  /** Runs work on a deep stack, and turns internal exceptions into public ones. */
  static <T> T guarded(Supplier<T> work) {
    try {
      return DeepStack.call(work);
    } catch (ModelException e) {
      throw new RiddleException(e);
    } catch (StoppedException e) {
      throw new TimeLimitException();
    }
  }
}
