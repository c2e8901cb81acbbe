package dev.riddle.server.lsp.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.riddle.language.inspect.compare.CompareJson;
import dev.riddle.language.inspect.compare.Comparison;
import dev.riddle.language.inspect.compare.Row;
import dev.riddle.language.inspect.diagram.DiagramDot;
import dev.riddle.language.inspect.subject.ModelSubject;
import dev.riddle.language.inspect.trace.Trace;
import dev.riddle.language.inspect.trace.TraceDiagrams;
import dev.riddle.language.inspect.trace.TraceJson;
import dev.riddle.language.inspect.trace.TraceResult;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Owner;
import dev.riddle.language.render.data.ModelJson;
import dev.riddle.language.source.Span;
import dev.riddle.server.lsp.client.Failures;
import dev.riddle.server.lsp.client.Fields;
import dev.riddle.server.lsp.client.RawJson;
import dev.riddle.server.lsp.view.Words;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.engines.EngineChoice;
import dev.riddle.solver.trace.ImplicationGraph;
import dev.riddle.solver.trace.Step;
import dev.riddle.solver.trace.TracedClause;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** {@code riddle.trace}, {@code riddle.implicationGraph} and {@code riddle.compare}. */
final class Inspection {
  private static final int EVENTS = 2000;
  private static final int MOST_EVENTS = 50_000;

  private final ModelSubject subject;
  private final TraceJson json;
  private final Trace trace;

  private Inspection(Call call, Budget budget) {
    EngineChoice engine = engineOf(call.arguments());
    this.subject = ModelSubject.of(call.model(), call.options(), budget);
    this.json = new TraceJson(subject);
    this.trace = new Trace(subject, engine);
  }

  private static EngineChoice engineOf(Fields arguments) {
    String engine = arguments.text("engine").orElse(null);
    String heuristic = arguments.text("heuristic").orElse(null);
    int seed = arguments.whole("seed", 0).orElse(0);
    try {
      // No outside solver, ever: a client's settings may come from an untrusted workspace.
      return EngineChoice.of(engine, heuristic, null, null, seed, null);
    } catch (IllegalArgumentException refusal) {
      throw Failures.invalid(String.valueOf(refusal.getMessage()));
    }
  }

  static RawJson trace(Call call) {
    int limit = Math.min(call.arguments().whole("limit", 1).orElse(EVENTS), MOST_EVENTS);
    Budget budget = call.timed();
    Inspection inspection = new Inspection(call, budget);
    JsonArray events = new JsonArray();
    TraceResult outcome =
        inspection.trace.steps(
            limit, conflict -> true, budget, step -> events.add(inspection.event(step)));
    JsonObject result = call.newResult();
    result.add("events", events);
    result.add("result", TraceJson.result(outcome));
    return RawJson.of(result);
  }

  static RawJson graph(Call call) {
    int number =
        call.arguments().whole("conflict", 1).orElseThrow(() -> Fields.missing("conflict"));
    Budget budget = call.timed();
    Inspection inspection = new Inspection(call, budget);
    Trace.Finding<ImplicationGraph> finding = inspection.trace.conflict(number, budget);
    if (finding.found().isEmpty()) {
      budget.check();
      throw Failures.failed(
          "The search has only " + Words.count(finding.result().conflicts(), "conflict") + ".");
    }
    ImplicationGraph graph = finding.found().get();
    JsonObject result = call.newResult();
    result.add("graph", inspection.json.graph(graph));
    inspection.locateReasons(result.getAsJsonObject("graph"), graph);
    result.addProperty("dot", DiagramDot.render(new TraceDiagrams(inspection.subject).of(graph)));
    return RawJson.of(result);
  }

  static RawJson compare(Call call) {
    GroundModel model = call.model();
    Optional<Span> statement = call.statementIn(model);
    Duration timeLimit = call.session().settings().timeLimit();
    List<Row> rows =
        new Comparison(EngineChoice.STANDARD, 1, timeLimit.dividedBy(5))
            .encodings(model, call.options(), statement.orElse(null), call.timed());
    JsonObject result = call.newResult();
    result.add("rows", ModelJson.array(rows, CompareJson::row));
    statement.ifPresent(span -> result.add("range", Places.range(span)));
    return RawJson.of(result);
  }

  private JsonObject event(Step step) {
    JsonObject event = json.event(step);
    if (event.has("clause")) {
      locate(event, step.clause());
    }
    if (step.graph() != null) {
      locateReasons(event.getAsJsonObject("graph"), step.graph());
    }
    return event;
  }

  private void locateReasons(JsonObject graphJson, ImplicationGraph graph) {
    JsonArray nodes = graphJson.getAsJsonArray("nodes");
    for (int i = 0; i < nodes.size(); i++) {
      boolean isConflict = i == graph.nodes().size();
      TracedClause reason =
          isConflict ? graph.falseClause() : graph.nodes().get(i).entry().reason();
      if (reason != null) {
        locate(nodes.get(i).getAsJsonObject(), reason);
      }
    }
  }

  private void locate(JsonObject holder, TracedClause clause) {
    if (clause.origin() == TracedClause.Origin.INPUT) {
      Owner owner = subject.compilation().provenance().ownerOf(clause.number() - 1);
      Places.locate(holder.getAsJsonObject("clause"), owner);
    }
  }
}
