package dev.riddle.language.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.model.Datum;
import dev.riddle.language.render.layout.Sheet;
import dev.riddle.language.render.svg.SheetSvg;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class SheetSvgTest {
  private static final String EVERY_LAYER =
      """
      var p: bool;
      show "<img onerror=\\"x\\"> & co": picture(
        shade([[true, "</text>"]]), borders([[1, 2]]), [["<script>", p]],
        lines([[p, false], [false, false]], [[true, false, false]]));
      show "]]>": if p then 1 else 2;
      """;

  private static List<Element> elements(String svg) throws Exception {
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    NodeList all = document.getElementsByTagName("*");
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
  }

  @Test
  void usersTextStaysText() throws Exception {
    List<Element> elements = elements(SheetSvg.inline(Solved.of(EVERY_LAYER).sheet()));
    assertThat(elements)
        .extracting(Element::getTagName)
        .isSubsetOf("svg", "g", "path", "circle", "text", "tspan", "title");
    assertThat(elements).noneMatch(element -> element.hasAttribute("style"));
    assertThat(elements.get(0).getTextContent())
        .contains("<img onerror=\"x\"> & co", "<script>", "</text>", "]]>");
  }

  @Test
  void eachLayerAndEachDifferenceHasItsClass() throws Exception {
    assertThat(elements(SheetSvg.inline(Solved.of(EVERY_LAYER).differences())))
        .extracting(element -> element.getAttribute("class"))
        .contains(
            "shade", "color", "border", "line", "dot", "differs", "line differs", "value differs");
  }

  @Test
  void aValueNamedForAColorGetsThatColor() {
    Sheet sheet = Solved.of("enum Paint { Green, Red } show picture(shade([[Green]]));").sheet();
    assertThat(SheetSvg.inline(sheet)).contains("fill=\"#22c55e\"");
  }

  @Test
  void charactersThatXmlForbidsAreReplaced() throws Exception {
    Sheet sheet = Sheet.of("", new Datum.Text("a\0\uFFFF\uD800b"));
    assertThat(elements(SheetSvg.inline(sheet)).get(0).getTextContent())
        .isEqualTo("a␀\uFFFD\uFFFDb");
  }

  @Test
  void aFileBringsItsOwnPaperAndNumbersItsSolutions() throws Exception {
    Sheet sheet = Solved.of("var g[1..2, 1..2]: 1..1;").sheet();
    assertThat(SheetSvg.inline(sheet)).contains("currentColor").doesNotContain("#");
    List<Element> file = elements(SheetSvg.file(List.of(sheet, sheet, sheet)));
    assertThat(file.get(1).getAttribute("class")).isEqualTo("paper");
    assertThat(file.get(0).getTextContent()).contains("Solution 1", "Solution 3");
    assertThat(SheetSvg.file(List.of())).contains("No solution found");
  }
}
