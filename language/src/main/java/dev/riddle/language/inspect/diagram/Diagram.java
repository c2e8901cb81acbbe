package dev.riddle.language.inspect.diagram;

import java.util.List;

/**
 * Boxes and arrows, with a title above and notes below.
 *
 * @param nodes each after all that point to it
 * @param cut the first node beyond a cut through the graph, or 0 if there is no cut
 */
public record Diagram(
    String title, Flow flow, List<Node> nodes, List<Arrow> arrows, int cut, List<String> notes) {
  /** The way that arrows point. */
  public enum Flow {
    RIGHT,
    DOWN
  }

  /** The colors of a box. Its remark says the same in words. */
  public enum Look {
    PLAIN("#ffffff", "#57606a"),
    GIVEN("#dbeafe", "#2563eb"),
    KEY("#fef3c7", "#d97706"),
    END("#fee2e2", "#dc2626");

    final String fill;
    final String stroke;

    Look(String fill, String stroke) {
      this.fill = fill;
      this.stroke = stroke;
    }
  }

  /** A box with some lines of text, and a remark in small print. */
  public record Node(List<String> lines, String remark, Look look) {}

  /** Joins two nodes, given by their indices. */
  public record Arrow(int from, int to) {}

  boolean crossesCut(Arrow arrow) {
    return arrow.from() < cut && cut <= arrow.to();
  }
}
