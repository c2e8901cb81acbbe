package dev.riddle.server.lsp.live;

import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.analysis.Checker;
import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.CheckResult;
import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.analysis.result.Verdict;
import dev.riddle.language.compile.Compilation;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.ground.ModelLoader;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Span;
import dev.riddle.server.lsp.document.Document;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.engines.EngineChoice;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The road from one version's text to all that can be said about it. When time runs out, the next
 * call goes on from there. One thread at a time may use it.
 */
final class Inquiry implements AnalysisListener {
  private final Document document;
  private final CompileOptions options;
  private final Knowledge knowledge;
  private @Nullable Checker checker;

  Inquiry(Document document, CompileOptions options, Knowledge knowledge) {
    this.document = document;
    this.options = options;
    this.knowledge = knowledge;
  }

  static Analyzer analyzer(GroundModel model, CompileOptions options) {
    return new Analyzer(model, options, EngineChoice.STANDARD);
  }

  void advance(Budget round, Duration timeLimit) {
    ModelLoader loader = new ModelLoader(document.parsed());
    Budget budget = round.withTimeout(timeLimit);
    Snapshot known = knowledge.snapshot();
    GroundModel model = known.model();
    if (model == null) {
      knowledge.enter(Stage.GROUNDING);
      model = loader.ground(Map.of(), budget);
      knowledge.grounded(model);
    }
    if (known.sizes() == null) {
      knowledge.enter(Stage.COMPILING);
      knowledge.compiled(Compilation.measure(model, options, budget));
    }
    if (known.solving()) {
      check(model, budget, timeLimit);
    }
  }

  private void check(GroundModel model, Budget budget, Duration timeLimit) {
    knowledge.enter(Stage.SEARCHING);
    // The solver is kept only while it has something left to do, and never after a failure.
    Checker running = checker != null ? checker : analyzer(model, options).checker(this);
    checker = null;
    CheckResult result = running.verdict(budget);
    knowledge.checked(result);
    if (result.verdict() != Verdict.UNKNOWN) {
      result = explain(running, model, budget, timeLimit);
    }
    checker = result.complete() ? null : running;
  }

  private CheckResult explain(
      Checker running, GroundModel model, Budget budget, Duration timeLimit) {
    knowledge.enter(Stage.EXPLAINING);
    noteShowErrors(model);
    // Neither a hard proof nor a hard explanation may take all of the other's time.
    knowledge.checked(running.prove(budget.withTimeout(timeLimit.dividedBy(4))));
    knowledge.checked(running.explain(budget));
    CheckResult result = running.prove(budget);
    knowledge.checked(result);
    return result;
  }

  @Override
  public void improved(Optimum optimum) {
    knowledge.improved(optimum);
  }

  /** A show is evaluated on a solution, so only then can its errors appear. */
  private void noteShowErrors(GroundModel model) {
    Selection selection = knowledge.snapshot().selection();
    if (selection == null) {
      return;
    }
    Map<Span, Diagnostic> firstByPlace = new LinkedHashMap<>();
    for (GroundModel.Display display : model.displays()) {
      try {
        var unused = display.value().apply(selection.solution().values());
      } catch (ModelException fault) {
        fault.diagnostics().forEach(error -> firstByPlace.putIfAbsent(error.span(), error));
      }
    }
    knowledge.note(List.copyOf(firstByPlace.values()));
  }
}
