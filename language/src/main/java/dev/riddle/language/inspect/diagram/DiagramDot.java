package dev.riddle.language.inspect.diagram;

import dev.riddle.language.render.layout.Glyphs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A diagram in Graphviz's language. */
public final class DiagramDot {
  private DiagramDot() {}

  public static String render(Diagram diagram) {
    StringBuilder dot = new StringBuilder("digraph {\n");
    List<String> caption = new ArrayList<>(List.of(diagram.title()));
    caption.addAll(diagram.notes());
    dot.append("  label=").append(quoted(caption, "\\l", "\\l")).append(";\n");
    dot.append("  labeljust=l; fontname=Helvetica;\n");
    dot.append(diagram.flow() == Diagram.Flow.RIGHT ? "  rankdir=LR;\n" : "  rankdir=TB;\n");
    dot.append("  node [shape=box, style=\"rounded,filled\", fontname=Helvetica];\n");
    int count = diagram.nodes().size();
    if (diagram.cut() == 0) {
      appendNodes(dot, diagram, 0, count);
    } else {
      appendNodes(dot, diagram, 0, diagram.cut());
      dot.append("  subgraph cluster_cut {\n  label=\"conflict side of the cut\"; style=dashed;\n");
      appendNodes(dot, diagram, diagram.cut(), count);
      dot.append("  }\n");
    }
    for (Diagram.Arrow arrow : diagram.arrows()) {
      String color =
          diagram.crossesCut(arrow) ? " [color=\"" + Diagram.Look.KEY.stroke + "\"]" : "";
      dot.append("  n" + arrow.from() + " -> n" + arrow.to() + color + ";\n");
    }
    return dot.append("}\n").toString();
  }

  private static void appendNodes(StringBuilder dot, Diagram diagram, int from, int to) {
    for (int i = from; i < to; i++) {
      Diagram.Node node = diagram.nodes().get(i);
      List<String> lines = new ArrayList<>(node.lines());
      lines.add(node.remark());
      dot.append("  n" + i + " [label=" + quoted(lines, "\\n", ""));
      dot.append(
          ", fillcolor=\"" + node.look().fill + "\", color=\"" + node.look().stroke + "\"];\n");
    }
  }

  /** Graphviz also reads HTML entities in a quoted label. */
  private static String quoted(List<String> lines, String between, String after) {
    return lines.stream()
        .map(Glyphs::printable)
        .map(line -> line.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"))
        .collect(Collectors.joining(between, "\"", after + "\""));
  }
}
