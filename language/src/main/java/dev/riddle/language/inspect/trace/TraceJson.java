package dev.riddle.language.inspect.trace;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.riddle.language.inspect.subject.Subject;
import dev.riddle.language.render.data.ModelJson;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.trace.ImplicationGraph;
import dev.riddle.solver.trace.Refutation;
import dev.riddle.solver.trace.Step;
import dev.riddle.solver.trace.TracedClause;
import dev.riddle.solver.trace.Trail;

/** Traces, implication graphs and refutations, as docs/trace-and-compare.md describes them. */
public final class TraceJson {
  private final Subject subject;
  private final Wording wording;

  public TraceJson(Subject subject) {
    this.subject = subject;
    this.wording = new Wording(subject);
  }

  public JsonObject event(Step step) {
    JsonObject json = new JsonObject();
    json.addProperty("type", ModelJson.word(step.rule()));
    json.addProperty("step", step.number());
    json.addProperty("level", step.level());
    json.addProperty("trail", step.trailSize());
    json.addProperty("text", (Wording.verb(step) + " " + wording.object(step)).strip());
    if (step.literal() != 0) {
      json.add("literal", literal(step.literal()));
    }
    if (!step.clauses().isEmpty()) {
      json.add("clause", clause(step.clause()));
    }
    if (step.rule() == Step.Rule.RESOLVE) {
      json.add("parents", ModelJson.array(step.clauses().subList(1, 3), this::clause));
    }
    if (step.graph() != null) {
      json.add("graph", graph(step.graph()));
    }
    return json;
  }

  public static JsonObject result(TraceResult result) {
    JsonObject json = new JsonObject();
    json.addProperty("type", "result");
    json.addProperty("status", ModelJson.word(result.outcome()));
    json.addProperty("steps", result.steps());
    json.addProperty("conflicts", result.conflicts());
    json.addProperty("complete", result.outcome() != Outcome.UNKNOWN);
    return json;
  }

  public JsonObject graph(ImplicationGraph graph) {
    JsonArray nodes = ModelJson.array(graph.nodes(), node -> node(node, graph));
    nodes.add(conflictNode(graph));
    JsonObject json = new JsonObject();
    json.addProperty("type", "graph");
    json.addProperty("conflict", graph.number());
    json.addProperty("level", graph.level());
    json.add("nodes", nodes);
    json.add("edges", ModelJson.array(graph.edges(), TraceJson::edge));
    json.add("resolutions", ModelJson.array(graph.resolutions(), this::resolution));
    json.add("learned", clause(graph.learned()));
    json.addProperty("omitted", graph.omitted());
    return json;
  }

  private JsonObject node(ImplicationGraph.Node node, ImplicationGraph graph) {
    Trail.Entry entry = node.entry();
    JsonObject json = literal(entry.literal());
    json.addProperty("level", entry.level());
    json.addProperty("side", node.onConflictSide() ? "conflict" : "reason");
    json.addProperty("uip", entry.literal() == graph.uip());
    if (entry.reason() == null) {
      json.addProperty("kind", entry.rule() == Step.Rule.DECIDE ? "decision" : "flipped");
    } else {
      json.addProperty("kind", "implied");
      json.add("clause", clause(entry.reason()));
    }
    return json;
  }

  private JsonObject conflictNode(ImplicationGraph graph) {
    JsonObject json = new JsonObject();
    json.addProperty("id", ImplicationGraph.CONFLICT);
    json.addProperty("name", "conflict");
    json.addProperty("level", graph.level());
    json.addProperty("side", "conflict");
    json.addProperty("uip", false);
    json.addProperty("kind", "conflict");
    json.add("clause", clause(graph.falseClause()));
    return json;
  }

  private static JsonObject edge(ImplicationGraph.Edge edge) {
    JsonObject json = new JsonObject();
    json.addProperty("from", edge.from());
    json.addProperty("to", edge.to());
    json.addProperty("cut", edge.crossesCut());
    return json;
  }

  private JsonObject resolution(ImplicationGraph.Resolution step) {
    JsonObject json = new JsonObject();
    json.addProperty("pivot", subject.nameOf(step.pivot()));
    json.add("reason", clause(step.reason()));
    json.add("resolvent", literals(step.resolvent()));
    json.addProperty("minimizing", step.minimizing());
    return json;
  }

  public JsonObject refutation(Refutation proof) {
    JsonArray clauses = new JsonArray();
    for (Refutation.Line line : proof.lines()) {
      JsonObject clause =
          line instanceof Refutation.Input input
              ? clause(input.clause())
              : literals(line.literals());
      clause.addProperty("id", clauses.size() + 1);
      if (line instanceof Refutation.Resolvent step) {
        JsonArray parents = new JsonArray();
        parents.add(step.left() + 1);
        parents.add(step.right() + 1);
        clause.add("from", parents);
        clause.addProperty("pivot", subject.nameOf(step.variable()));
      }
      clauses.add(clause);
    }
    JsonObject json = new JsonObject();
    json.addProperty("type", "refutation");
    json.addProperty("resolutions", proof.resolutionCount());
    json.addProperty("inputs", proof.inputCount());
    json.add("clauses", clauses);
    return json;
  }

  private JsonObject clause(TracedClause clause) {
    JsonObject json = literals(clause.literals());
    wording.place(clause).ifPresent(place -> json.addProperty("line", place.line()));
    if (clause.origin() == TracedClause.Origin.LEARNED) {
      json.addProperty("learned", clause.number());
    }
    json.addProperty("origin", wording.origin(clause));
    return json;
  }

  private JsonObject literals(int[] clause) {
    JsonObject json = new JsonObject();
    json.add("literals", ModelJson.array(Subject.inOrder(clause), this::literal));
    json.addProperty("text", subject.textOf(clause));
    return json;
  }

  private JsonObject literal(int literal) {
    JsonObject json = new JsonObject();
    json.addProperty("id", literal);
    json.addProperty("name", subject.nameOf(literal));
    return json;
  }
}
