package dev.riddle.language.inspect.diagram;

import dev.riddle.language.inspect.diagram.Diagram.Look;
import dev.riddle.language.render.svg.Markup;
import dev.riddle.language.render.svg.Page;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Draws a diagram, with no other program. "Along" is the way of the flow. */
public final class DiagramSvg {
  /** A larger picture could not be read. */
  private static final int MOST_NODES = 500;

  private static final int FONT = 14;
  private static final int SMALL_FONT = 11;
  private static final int LINE = 18;
  private static final int PADDING = 8;
  private static final int LAYER_GAP = 48;
  private static final int ARROW_HEAD = 8;
  private static final int TITLE_HEIGHT = 44;

  private final Diagram diagram;
  private final boolean horizontal;
  private final Layers layers;
  private final int[] layerStarts;
  private final Markup svg = new Markup();

  private DiagramSvg(Diagram diagram) {
    this.diagram = diagram;
    horizontal = diagram.flow() == Diagram.Flow.RIGHT;
    layers = new Layers(diagram, diagram.nodes().stream().mapToInt(this::sizeAcross).toArray());
    layerStarts = new int[layers.count() + 1];
    for (int node = 0; node < diagram.nodes().size(); node++) {
      int next = layers.node(node).layer + 1;
      layerStarts[next] = Math.max(layerStarts[next], sizeAlong(node) + LAYER_GAP);
    }
    Arrays.parallelPrefix(layerStarts, Integer::sum);
  }

  /** Throws {@link IllegalArgumentException}, with a message for the user, if it is too large. */
  public static String render(Diagram diagram) {
    if (diagram.nodes().size() > MOST_NODES) {
      throw new IllegalArgumentException(
          "this graph has "
              + diagram.nodes().size()
              + " nodes, and a picture takes at most "
              + MOST_NODES
              + "; --dot writes one of any size");
    }
    Markup.Box graph = new DiagramSvg(diagram).draw();
    Markup page = new Markup();
    page.open("text", "y", FONT, "font-size", FONT, "font-weight", "bold");
    page.text(diagram.title()).close("text");
    page.place(graph, 0, TITLE_HEIGHT);
    int width = Math.max(graph.width(), Markup.textWidth(diagram.title(), FONT));
    int y = TITLE_HEIGHT + graph.height() + (diagram.notes().isEmpty() ? 0 : LINE);
    for (String note : diagram.notes()) {
      y += LINE + 2;
      page.open("text", "y", y, "font-size", FONT).text(note).close("text");
      width = Math.max(width, Markup.textWidth(note, FONT));
    }
    return Page.file(page.box(width, y));
  }

  private Markup.Box draw() {
    for (int arrow = 0; arrow < diagram.arrows().size(); arrow++) {
      drawArrow(diagram.arrows().get(arrow), layers.routeOf(arrow));
    }
    for (int node = 0; node < diagram.nodes().size(); node++) {
      drawNode(diagram.nodes().get(node), layers.node(node));
    }
    if (diagram.cut() > 0) {
      drawCut();
    }
    int length = layerStarts[layers.count()] - LAYER_GAP;
    return horizontal ? svg.box(length, layers.breadth()) : svg.box(layers.breadth(), length);
  }

  private void drawNode(Diagram.Node node, Layers.Slot slot) {
    int x = horizontal ? middleOf(slot.layer) : (int) slot.center;
    int top = (horizontal ? (int) slot.center : middleOf(slot.layer)) - height(node) / 2;
    svg.open("g", "class", "node", "text-anchor", "middle", "font-size", FONT);
    svg.open("g", "fill", node.look().fill, "stroke", node.look().stroke, "stroke-width", 1.5);
    svg.empty(
        "rect",
        "x",
        x - width(node) / 2,
        "y",
        top,
        "width",
        width(node),
        "height",
        height(node),
        "rx",
        6);
    svg.close("g");
    int y = top;
    for (String line : node.lines()) {
      y += LINE;
      svg.open("text", "x", x, "y", y).text(line).close("text");
    }
    svg.open("text", "x", x, "y", y + FONT, "font-size", SMALL_FONT, "fill", Look.PLAIN.stroke);
    svg.text(node.remark()).close("text").close("g");
  }

  /** It runs straight through each layer, and bends only in the gaps, where no box is. */
  private void drawArrow(Diagram.Arrow arrow, List<Layers.Slot> route) {
    Layers.Slot first = route.get(0);
    Layers.Slot last = route.get(route.size() - 1);
    int tip = middleOf(last.layer) - sizeAlong(arrow.to()) / 2;
    StringBuilder path =
        new StringBuilder(
            "M" + point(middleOf(first.layer) + sizeAlong(arrow.from()) / 2, first.center));
    for (int i = 1; i < route.size(); i++) {
      double from = route.get(i - 1).center;
      double to = route.get(i).center;
      int gapStart = layerStarts[route.get(i).layer] - LAYER_GAP;
      int gapEnd = layerStarts[route.get(i).layer] - ARROW_HEAD;
      int bend = (gapStart + gapEnd) / 2;
      path.append(" L" + point(gapStart, from));
      path.append(" C" + point(bend, from) + " " + point(bend, to) + " " + point(gapEnd, to));
    }
    path.append(" L" + point(tip - ARROW_HEAD, last.center));
    String color = diagram.crossesCut(arrow) ? Look.KEY.stroke : Look.PLAIN.stroke;
    svg.empty(
        "path", "class", "arrow", "d", path, "fill", "none", "stroke", color, "stroke-width", 1.3);
    String head =
        String.join(
            " ",
            point(tip, last.center),
            point(tip - ARROW_HEAD, last.center - ARROW_HEAD / 2.0),
            point(tip - ARROW_HEAD, last.center + ARROW_HEAD / 2.0));
    svg.empty("polygon", "points", head, "fill", color);
  }

  private void drawCut() {
    int layer =
        IntStream.range(diagram.cut(), diagram.nodes().size())
            .map(node -> layers.node(node).layer)
            .min()
            .orElseThrow();
    int along = layerStarts[layer] - LAYER_GAP + PADDING;
    String line = "M" + point(along, -PADDING) + " L" + point(along, layers.breadth() + PADDING);
    svg.empty(
        "path",
        "class",
        "cut",
        "d",
        line,
        "stroke",
        Look.KEY.stroke,
        "stroke-width",
        2,
        "stroke-dasharray",
        "5 6");
    svg.open(
        "text",
        "transform",
        "translate(" + point(along, -FONT) + ")",
        "text-anchor",
        "middle",
        "font-size",
        SMALL_FONT);
    svg.text("cut").close("text");
  }

  private String point(int along, double across) {
    return horizontal ? along + "," + (int) across : (int) across + "," + along;
  }

  private int middleOf(int layer) {
    return (layerStarts[layer] + layerStarts[layer + 1] - LAYER_GAP) / 2;
  }

  private int sizeAlong(int index) {
    Diagram.Node node = diagram.nodes().get(index);
    return horizontal ? width(node) : height(node);
  }

  private int sizeAcross(Diagram.Node node) {
    return horizontal ? height(node) : width(node);
  }

  private static int width(Diagram.Node node) {
    int widest =
        node.lines().stream().mapToInt(line -> Markup.textWidth(line, FONT)).max().orElse(0);
    return Math.max(widest, Markup.textWidth(node.remark(), SMALL_FONT)) + 2 * PADDING;
  }

  private static int height(Diagram.Node node) {
    return node.lines().size() * LINE + FONT + PADDING;
  }
}
