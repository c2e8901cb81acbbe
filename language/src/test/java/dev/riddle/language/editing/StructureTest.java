package dev.riddle.language.editing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.syntax.ParsedModel;
import dev.riddle.language.syntax.Texts;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StructureTest {
  private static final ParsedModel MODEL =
      Texts.parse(
          """
          // Two lines
          // of comment.
          param grid = \"""
            1 .
          \""";
          puzzle house in 1..2 {
            pet: Cat, left;
          }
          var a, b[1..2]: bool;
          for i in 1..2 {
            hint "near": Cat is directly left of left
              or any(b) using heule;
            rule a
          }
          """);

  private static Stream<String> lines(List<OutlineEntry> entries, String indent) {
    return entries.stream()
        .flatMap(
            entry ->
                Stream.concat(
                    Stream.of(indent + entry.title() + " " + entry.kind()),
                    lines(entry.children(), indent + "  ")));
  }

  @Test
  void outlinesDeclarationsAndStatements() {
    assertThat(lines(Outline.of(MODEL.model()), ""))
        .containsExactly(
            "grid CONSTANT",
            "house PUZZLE",
            "  pet ENUM",
            "    Cat MEMBER",
            "    left MEMBER",
            "a UNKNOWN",
            "b ARRAY",
            "for i in 1..2 LOOP",
            "  near STATEMENT",
            "  a STATEMENT");
  }

  @Test
  void foldsCommentsGridsBlocksAndLongStatements() {
    assertThat(Folding.of(MODEL))
        .containsExactly(
            new Folding.Region(1, 2, true),
            new Folding.Region(3, 4, false),
            new Folding.Region(6, 7, false),
            new Folding.Region(10, 13, false),
            new Folding.Region(11, 12, false));
  }

  private static String colors(int line) {
    return Coloring.of(MODEL).stream()
        .filter(piece -> piece.span().line() == line)
        .map(piece -> piece.span().text() + (piece.declaration() ? "=" : ":") + piece.kind())
        .collect(Collectors.joining(" "));
  }

  @Test
  void colorsAWordByWhatItMeansInItsPlace() {
    assertThat(colors(4)).isEqualTo("1:NUMBER");
    assertThat(colors(9))
        .isEqualTo("var:KEYWORD a=UNKNOWN b=UNKNOWN 1:NUMBER 2:NUMBER bool:BUILT_IN_DOMAIN");
    assertThat(colors(11)).endsWith("directly:KEYWORD left:KEYWORD of:KEYWORD left:MEMBER");
    assertThat(colors(12))
        .isEqualTo("or:KEYWORD any:BUILT_IN_FUNCTION b:UNKNOWN using:KEYWORD heule:ENCODING");
  }
}
