package dev.riddle.language.ground.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.model.Datum;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.solver.budget.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grids as authors type them and spreadsheets export them. In the tables, / ends a line. */
class GridReaderTest {
  private final List<Diagnostic> warnings = new ArrayList<>();

  private static Source source(String text) {
    return new Source("grid", text.replace('/', '\n').replace('→', '\t'));
  }

  private Context context() {
    return new Context(Budget.standard(), Context.Stage.GROUNDING, warnings::add);
  }

  private Grid file(String text) {
    return GridReader.file(source(text), context());
  }

  private Grid literal(String text) {
    return GridReader.literal(new Span(source(text), 0, text.length()), context());
  }

  private static String cells(Grid grid) {
    return grid.rows().stream()
        .map(row -> row.stream().map(GridReaderTest::text).collect(Collectors.joining(" ")))
        .collect(Collectors.joining("/"));
  }

  private static String text(Grid.Cell cell) {
    return cell.value() instanceof Datum.Text text ? "<" + text.text() + ">" : cell.value().text();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          12./_-A => 1 2 _/_ _ <A>
          /  12 . -3//   4 Zoë #/ => 12 _ -3/4 <Zoë> <#>
          12 | 34/---+---/5. | .8/======= => 1 2 3 4/5 _ _ 8
          1 2|3/4 5|6 => 1 2 3/4 5 6
          +-+-+/|1|2|/+-+-+ => 1 2
          1 - 3/- - -/----- => 1 _ 3/_ _ _
          1 . 3/- - - => 1 _ 3
          1-|3/--|-/--+-/---- => 1 _ 3/_ _ _
          1,,3/,,/, 5 , => 1 _ 3/_ _ _/_ 5 _
          4.0,1/,-2.0 => 4 1/_ -2
          1;2/-;-// => 1 2/_ _
          "1";"a;b"/"";"say ""hi"" now" => 1 <a;b>/_ <say "hi" now>
          New York,1/Rio,2 => <New York> 1/<Rio> 2
          /1→→3/→→/→5→/ => 1 _ 3/_ _ _/_ 5 _
          /1→→/→→3/ => 1 _ _/_ _ 3
          /→1 2→/→3 4→/→ => 1 2/3 4
          1,→2/3,→4 => 1 2/3 4
          1\u00A02/−3\u202F0x1F => 1 2/-3 31
          e\u0301🇫🇷/红５ => <é> <🇫🇷>/<红> 5
          """)
  void literalsAndFilesReadAlike(String text, String expected) {
    assertThat(cells(literal(text))).isEqualTo(expected);
    assertThat(cells(file(text))).isEqualTo(expected);
    assertThat(cells(file(text.replace("/", "\r\n")))).isEqualTo(expected);
  }

  @Test
  void leadingTabsIndentALiteralButAreEmptyCellsInAFile() {
    assertThat(cells(literal("/→1→2/→→4/→"))).isEqualTo("1 2/_ 4");
    assertThat(cells(file("→1→2/→→4/"))).isEqualTo("_ 1 2/_ _ 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          1 2 3/53. 1 2 => 2 => row 2 of the grid has the cell '53.'
          1,2/070,3 => 2 => '070'
          1 2/4.0 3 => 2 => '4.0'
          1;2/1.000;3 => 2 => '1.000'
          1;2/1,5;3 => 2 => '1,5'
          "1.5",2 => 1 => 1.5
          1,"2/3,4 => 1 => row 1
          12/---/345/678 => 1 => row 1 of the grid has 2 cells, but other rows have 3
          ABB/ABBC/ABBC => 1 => row 1 of the grid has 3 cells
          1,2/3,4/5 => 3 => row 3
          Sudoku 12/53./.7. => 1 => title
          Puzzle, easy/by Ann/1 2 3/4 5 6 => 1 => title
          Grid/1,2/3,4 => 1 => title
          Sudoku 12,,/1,2,3/,,6 => 1 => title
          "Week 1: draft";;/A;B;/;;C => 1 => title
          // => 1 => no rows
          """)
  void errorNamesTheRow(String text, int line, String cause) {
    assertThatThrownBy(() -> file(text))
        .isInstanceOfSatisfying(
            Failure.class,
            failure -> assertThat(failure.diagnostic().span().line()).isEqualTo(line))
        .hasMessageContaining(cause);
  }

  @Test
  void excelsSeparatorLineIsNoRow() {
    assertThat(cells(file("sep=;\r/1;2/;4"))).isEqualTo("1 2/_ 4");
  }

  @Test
  void headerOfTheGridsWidthIsKeptWithAWarning() {
    Grid grid = file("a,b/1,2/3,4");
    assertThat(grid.rows()).hasSize(3);
    assertThat(warnings)
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("header");
  }

  @Test
  void damagedTextGivesARectangleOrAnError() {
    List<String> samples =
        List.of("5 3 | . 7/----+----/6 . | 1 -", "1,\"a\",/,,/4,5,6", "→1→/2→→3", "AB#/.12");
    String signs = " →/\r,;\"|-+.0A\u00A0\u0301\uD83D";
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < 20_000; round++) {
      StringBuilder text = new StringBuilder(samples.get(round % samples.size()));
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        int sign = random.nextInt(signs.length());
        text.replace(at, at + random.nextInt(3), signs.substring(sign, sign + random.nextInt(2)));
      }
      try {
        Grid grid = random.nextBoolean() ? file(text.toString()) : literal(text.toString());
        assertThat(grid.rows().stream().map(List::size).distinct().count()).isLessThan(2);
        accepted++;
      } catch (Failure failure) {
        assertThat(failure.diagnostic().message()).contains("row");
      }
    }
    assertThat(accepted).isBetween(1_000, 19_000);
  }
}
