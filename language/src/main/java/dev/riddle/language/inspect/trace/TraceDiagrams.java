package dev.riddle.language.inspect.trace;

import dev.riddle.language.inspect.diagram.Diagram;
import dev.riddle.language.inspect.diagram.Diagram.Look;
import dev.riddle.language.inspect.subject.Subject;
import dev.riddle.solver.trace.ImplicationGraph;
import dev.riddle.solver.trace.Refutation;
import dev.riddle.solver.trace.Trail;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** Implication graphs and refutations as diagrams. */
public final class TraceDiagrams {
  private static final int CLAUSE_WIDTH = 30;

  private final Subject subject;
  private final Wording wording;

  public TraceDiagrams(Subject subject) {
    this.subject = subject;
    this.wording = new Wording(subject);
  }

  public Diagram of(ImplicationGraph graph) {
    List<Diagram.Node> nodes = new ArrayList<>();
    Map<Integer, Integer> indices = new HashMap<>();
    for (ImplicationGraph.Node node : graph.nodes()) {
      indices.put(node.entry().literal(), nodes.size());
      nodes.add(node(node.entry(), node.entry().literal() == graph.uip()));
    }
    indices.put(ImplicationGraph.CONFLICT, nodes.size());
    nodes.add(
        new Diagram.Node(List.of("conflict"), wording.briefSource(graph.falseClause()), Look.END));
    IntUnaryOperator indexOf = literal -> Objects.requireNonNull(indices.get(literal));
    List<Diagram.Arrow> arrows =
        graph.edges().stream()
            .map(
                edge ->
                    new Diagram.Arrow(
                        indexOf.applyAsInt(edge.from()), indexOf.applyAsInt(edge.to())))
            .toList();
    int cut = graph.uip() == 0 ? 0 : indexOf.applyAsInt(graph.uip()) + 1;
    String omitted =
        graph.omitted() == 0
            ? ""
            : " (without " + Wording.counted(graph.omitted(), "earlier cause") + ")";
    return new Diagram(
        Wording.title(graph) + omitted,
        Diagram.Flow.RIGHT,
        nodes,
        arrows,
        cut,
        wording.derivation(graph));
  }

  private Diagram.Node node(Trail.Entry entry, boolean isUip) {
    List<String> text = List.of(subject.nameOf(entry.literal()) + " @" + entry.level());
    if (isUip) {
      return new Diagram.Node(text, "first UIP, " + wording.cause(entry), Look.KEY);
    }
    return new Diagram.Node(
        text, wording.cause(entry), entry.reason() == null ? Look.GIVEN : Look.PLAIN);
  }

  public Diagram of(Refutation proof) {
    List<Diagram.Node> nodes = new ArrayList<>();
    List<Diagram.Arrow> arrows = new ArrayList<>();
    for (Refutation.Line line : proof.lines()) {
      List<String> text = wrapped(line.literals());
      if (line instanceof Refutation.Resolvent step) {
        arrows.add(new Diagram.Arrow(step.left(), nodes.size()));
        arrows.add(new Diagram.Arrow(step.right(), nodes.size()));
        Look look = step.literals().length == 0 ? Look.END : Look.PLAIN;
        nodes.add(new Diagram.Node(text, "on " + subject.nameOf(step.variable()), look));
      } else {
        String source = wording.briefSource(((Refutation.Input) line).clause());
        nodes.add(new Diagram.Node(text, source, Look.GIVEN));
      }
    }
    return new Diagram(Wording.title(proof), Diagram.Flow.DOWN, nodes, arrows, 0, List.of());
  }

  private List<String> wrapped(int[] clause) {
    List<String> lines = new ArrayList<>();
    for (String name : subject.namesOf(clause)) {
      int last = lines.size() - 1;
      if (last < 0) {
        lines.add(name);
      } else if (lines.get(last).length() + name.length() < CLAUSE_WIDTH) {
        lines.set(last, lines.get(last) + " ∨ " + name);
      } else {
        lines.add("∨ " + name);
      }
    }
    return lines.isEmpty() ? List.of(subject.textOf(clause)) : lines;
  }
}
