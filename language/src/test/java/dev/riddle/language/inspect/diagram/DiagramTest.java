package dev.riddle.language.inspect.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class DiagramTest {
  @ParameterizedTest
  @EnumSource(Diagram.Flow.class)
  void boxesNeverOverlapAndArrowsGoWithTheFlow(Diagram.Flow flow) throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      Diagram diagram = randomDiagram(random, flow);
      List<Rectangle> boxes = boxes(parse(DiagramSvg.render(diagram)));
      assertThat(boxes).hasSameSizeAs(diagram.nodes());
      for (int i = 0; i < boxes.size(); i++) {
        assertThat(boxes.subList(0, i)).noneMatch(boxes.get(i)::intersects);
      }
      BiPredicate<Integer, Integer> isBefore =
          (first, second) ->
              flow == Diagram.Flow.RIGHT
                  ? boxes.get(first).getMaxX() < boxes.get(second).getX()
                  : boxes.get(first).getMaxY() < boxes.get(second).getY();
      assertThat(diagram.arrows()).allMatch(arrow -> isBefore.test(arrow.from(), arrow.to()));
      for (int beyond = diagram.cut(); beyond < boxes.size(); beyond++) {
        for (int before = 0; before < diagram.cut(); before++) {
          assertThat(isBefore.test(before, beyond)).isTrue();
        }
      }
    }
  }

  @Test
  void textStaysText() throws Exception {
    String nasty = "<b> &lt; \"x\" \\N";
    Diagram.Node node = new Diagram.Node(List.of(nasty), "r", Diagram.Look.PLAIN);
    Diagram diagram = new Diagram("t", Diagram.Flow.DOWN, List.of(node), List.of(), 0, List.of());
    assertThat(parse(DiagramSvg.render(diagram)).getDocumentElement().getTextContent())
        .contains(nasty);
    assertThat(DiagramDot.render(diagram)).contains("label=\"<b> &amp;lt; \\\"x\\\" \\\\N\\nr\"");
  }

  private static Diagram randomDiagram(Random random, Diagram.Flow flow) {
    int size = 1 + random.nextInt(30);
    List<Diagram.Node> nodes = new ArrayList<>();
    List<Diagram.Arrow> arrows = new ArrayList<>();
    for (int node = 0; node < size; node++) {
      List<String> lines =
          Collections.nCopies(1 + random.nextInt(3), "x".repeat(random.nextInt(20)));
      nodes.add(new Diagram.Node(lines, "remark", Diagram.Look.PLAIN));
      for (int i = 0; i < 2 && node + 1 < size; i++) {
        arrows.add(new Diagram.Arrow(node, node + 1 + random.nextInt(size - node - 1)));
      }
    }
    return new Diagram("title", flow, nodes, arrows, random.nextInt(size), List.of("note"));
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }

  private static List<Rectangle> boxes(Document svg) {
    NodeList rectangles = svg.getElementsByTagName("rect");
    return IntStream.range(0, rectangles.getLength())
        .mapToObj(i -> (Element) rectangles.item(i))
        .filter(rect -> rect.hasAttribute("rx"))
        .map(
            rect ->
                new Rectangle(
                    number(rect, "x"),
                    number(rect, "y"),
                    number(rect, "width"),
                    number(rect, "height")))
        .toList();
  }

  private static int number(Element element, String attribute) {
    return Integer.parseInt(element.getAttribute(attribute));
  }
}
