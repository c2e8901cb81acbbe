package dev.riddle.language.testing;

import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.ground.Argument;
import dev.riddle.language.ground.ModelLoader;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Source;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.DeepStack;
import dev.riddle.solver.cdcl.CdclSolver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shorthands for tests that start from source text. */
public final class Riddles {
  private Riddles() {}

  public static GroundModel ground(String text) {
    return ground(text, Map.of());
  }

  public static GroundModel ground(String text, Map<String, Argument> arguments) {
    return ground(text, arguments, Budget.standard());
  }

  public static GroundModel ground(String text, Map<String, Argument> arguments, Budget budget) {
    return DeepStack.call(
        () -> ModelLoader.parse(new Source("test.riddle", text), budget).ground(arguments, budget));
  }

  /** The errors that grounding gives; it fails the test if there are none. */
  public static List<Diagnostic> errors(String text) {
    return errors(() -> ground(text));
  }

  public static List<Diagnostic> errors(Runnable action) {
    try {
      action.run();
    } catch (ModelException exception) {
      return exception.diagnostics().stream().filter(Diagnostic::isError).toList();
    }
    throw new AssertionError("expected an error");
  }

  public static long count(String text) {
    return count(ground(text));
  }

  public static long count(GroundModel model) {
    return solutions(model, CompileOptions.STANDARD, Long.MAX_VALUE).size();
  }

  public static List<Solution> solutions(GroundModel model, CompileOptions options, long limit) {
    return solutions(model, options, limit, Budget.standard());
  }

  public static List<Solution> solutions(
      GroundModel model, CompileOptions options, long limit, Budget budget) {
    List<Solution> found = new ArrayList<>();
    AnalysisListener collector =
        new AnalysisListener() {
          @Override
          public boolean solution(Solution solution) {
            return found.add(solution);
          }
        };
    Analyzer analyzer = new Analyzer(model, options, CdclSolver::new);
    DeepStack.call(() -> analyzer.solve(limit, budget, collector));
    return found;
  }

  /** What each show gives for the first solution. */
  public static List<Datum> shown(GroundModel model) {
    return shown(model, solutions(model, CompileOptions.STANDARD, 1).get(0).values());
  }

  public static List<Datum> shown(GroundModel model, Assignment values) {
    return DeepStack.call(
        () -> model.displays().stream().map(display -> display.value().apply(values)).toList());
  }

  /** The text of each show for the first solution, with " | " between them. */
  public static String shown(String text) {
    return shown(ground(text)).stream().map(Datum::text).collect(Collectors.joining(" | "));
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The files of a folder that have this ending, in order of name. */
  public static List<Path> files(Path folder, String ending) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
