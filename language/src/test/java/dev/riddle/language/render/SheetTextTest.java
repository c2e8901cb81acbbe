package dev.riddle.language.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.render.layout.Sheet;
import dev.riddle.language.render.text.SheetText;
import dev.riddle.language.render.text.Style;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetTextTest {
  private static String text(String model) {
    return plain(Solved.of(model).sheet());
  }

  private static String plain(Sheet sheet) {
    return SheetText.render(sheet, Style.PLAIN);
  }

  @Test
  void withoutShowsEveryUnknownButAuxOnesIsShown() {
    String model =
        """
        enum Shift { Day, Night }
        var n: 7..7; aux var hidden: bool; var on[Shift]: bool; var g[1..2, 1..2]: 1..10;
        rule on[Day] and not on[Night] and g == [[1, 10], [3, 4]];
        """;
    assertThat(text(model))
        .isEqualTo(
            """
            n = 7
            on = [Day: true, Night: false]
            g
            ┌───────┐
            │  1 10 │
            │  3  4 │
            └───────┘
            """);
  }

  @Test
  void showsAreNamedByLabelOrExpression() {
    assertThat(
            text(
                "var n: 3..3; show \"Who?\": \"me\"; show n + 1; for i in 1..2 { show \"x\": i * n; }"))
        .isEqualTo("Who? me\nn + 1 = 4\nx (i = 1): 3\nx (i = 2): 6\n");
  }

  @Test
  void aLogicGridIsATable() {
    String model =
        """
        puzzle house in [5, 10] { owner: Zoë, 红; pet: Cat, Dog; }
        hint 红 is at 5; hint Dog is 红;
        """;
    assertThat(text(model))
        .isEqualTo(
            """
            ┌───────┬─────────┐
            │ house │ 5   10  │
            ├───────┼─────────┤
            │ owner │ 红  Zoë │
            │ pet   │ Dog Cat │
            └───────┴─────────┘
            """);
  }

  @Test
  void anArrayOverAnEnumHasHeadings() {
    assertThat(
            text(
                "enum N { Ada, Bo } var on[N, 1..2]: bool; rule on == [[true, false], [false, true]];"))
        .contains("│     │ 1 2 │", "│ Ada │ ● · │", "│ Bo  │ · ● │");
  }

  @Test
  void regularBoxesCloseUp() {
    assertThat(text("show picture(borders([[1, 1, 2], [1, 1, 2]]), [[1, 2, 3], [4, _, 6]]);"))
        .isEqualTo(
            """
            ┏━━━━━┳━━━┓
            ┃ 1 2 ┃ 3 ┃
            ┃ 4 · ┃ 6 ┃
            ┗━━━━━┻━━━┛
            """);
  }

  @Test
  void irregularRegionsKeepEveryCellTheSameSize() {
    String model = "let g = [[1, 1, 2], [3, 3, 2]]; show picture(shade(g), borders(g), g);";
    assertThat(text(model))
        .isEqualTo(
            """
            ┏━━━━━━━┳━━━┓
            ┃ 1   1 ┃ 2 ┃
            ┣━━━━━━━┫   ┃
            ┃ 3   3 ┃ 2 ┃
            ┗━━━━━━━┻━━━┛
            """);
  }

  @Test
  void linesRunOnALatticeOfDots() {
    String model =
        "show picture([[4, 1]], lines([[true, false], [true, false]], [[true, true, false]]));";
    assertThat(text(model)).isEqualTo("┏━━━┓   ·\n┃ 4 ┃ 1\n┗━━━┛   ·\n");
  }

  @Test
  void shadesNeedNoColor() {
    assertThat(text("show picture(shade([[true, false], [false, true]]));"))
        .isEqualTo("┌────┐\n│██  │\n│  ██│\n└────┘\n");
    assertThat(text("show picture(shade([[\"a\", \"b\"]]));")).contains("│ a b │");
  }

  @Test
  void differencesGetAnAsterisk() {
    Sheet sheet =
        Solved.of("var p: bool; show [p, true]; show [[if p then 1 else 2, 3]];").differences();
    assertThat(plain(sheet)).contains("[true*, true]", "│ 1*3 │");
  }

  @Test
  void factsLeaveOpenCellsBlankAndCrossFalseOnes() {
    GroundModel model = Solved.of("var g[1..1, 1..3]: bool;").model();
    Fact on = Fact.is(model.unknowns().get(0), BigInteger.ONE);
    Fact off = Fact.is(model.unknowns().get(1), BigInteger.ZERO);
    assertThat(plain(Sheet.ofFacts(model, List.of(on), List.of(off)))).contains("│ ● ×*· │");
  }

  @Test
  void colorChangesNothingButTheEscapeCodes() {
    Sheet sheet = Solved.of("puzzle h in 1..2 { a: A, B; } show \"x\": [[A, B]];").sheet();
    String colored = SheetText.render(sheet, Style.COLOR);
    assertThat(colored).contains("\u001B[");
    assertThat(colored.replaceAll("\u001B\\[[0-9;]*m", "")).isEqualTo(plain(sheet));
  }

  @Test
  void usersTextCannotSteerTheTerminal() {
    assertThat(plain(Sheet.of("x", new Datum.Text("\u001B[2J\u009B"))))
        .isEqualTo("x = ␛[2J\uFFFD\n");
  }

  @ParameterizedTest
  @CsvSource({
    "abc,3",
    "红色,4",
    "e\u0301,1",
    "★,1",
    "😀,2",
    "👍🏽,2",
    "👩‍🔬,2",
    "❤️,2",
    "ｱ,1",
    "한,2"
  })
  void widthsAreThoseOfATerminal(String text, int width) {
    assertThat(Glyphs.width(text)).isEqualTo(width);
  }
}
