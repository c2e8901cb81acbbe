package dev.riddle.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.ground.Argument;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.Source;
import dev.riddle.language.syntax.format.Formatter;
import dev.riddle.language.testing.Expectation;
import dev.riddle.language.testing.Riddles;
import dev.riddle.solver.budget.Budget;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every model in examples/ gives the answers that examples.txt lists for it. */
class ExamplesTest {
  private static final Path EXAMPLES = Path.of("../examples");
  private static final String GIVENS =
      "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";

  private static Stream<String[]> lines() {
    return Riddles.read(Path.of("src/test/resources/examples.txt"))
        .lines()
        .map(line -> line.split(" ", 2));
  }

  static Stream<Arguments> runs() {
    return lines().map(line -> Arguments.of(line[0], line[1]));
  }

  static List<Path> examples() {
    return Riddles.files(EXAMPLES, ".riddle");
  }

  private static String text(String name) {
    return Riddles.read(EXAMPLES.resolve(name + ".riddle"));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void givesItsAnswer(String name, String run) {
    new Expectation(text(name), run).verify();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void isTidyAndHasAnAnswer(Path file) {
    String text = Riddles.read(file);
    assertThat(text)
        .startsWith("// ")
        .isEqualTo(Formatter.format(new Source("", text), Budget.standard()));
    assertThat(lines().map(line -> line[0] + ".riddle")).contains(file.getFileName().toString());
    assertThat(Riddles.ground(text).warnings()).isEmpty();
  }

  static Stream<String> sudokuFiles() {
    String rows = GIVENS.replaceAll("(.{9})", "$1\r\n");
    return Stream.of(
        GIVENS,
        GIVENS.replace('.', '0') + "\n",
        rows,
        rows.replace('.', '0').replaceAll("(?<=\\d)(?=\\d)", " "),
        rows.replaceAll("(?<=\\S)(?=\\S)", ";").replace(".", ""),
        rows.replaceAll("(?<=\\S)(?=\\S)", "\t").replace(".", ""));
  }

  private static GroundModel sudoku(String file) {
    return Riddles.ground(
        text("sudoku"), Map.of("givens", new Argument.Grid(new Source("givens.txt", file))));
  }

  @ParameterizedTest
  @MethodSource("sudokuFiles")
  void sudokuTakesItsGivensAsPeopleSaveThem(String file) {
    GroundModel model = sudoku(file);
    List<Solution> solutions = Riddles.solutions(model, CompileOptions.STANDARD, 2);
    assertThat(solutions).hasSize(1);
    assertThat(Riddles.shown(model, solutions.get(0).values()))
        .isEqualTo(Riddles.shown(Riddles.ground(text("sudoku"))));
  }

  @Test
  void sudokuRefusesAGridOfAnotherSize() {
    for (String file : List.of(GIVENS + ".", GIVENS + ".........", GIVENS.substring(9))) {
      assertThat(Riddles.errors(() -> sudoku(file))).isNotEmpty();
    }
  }
}
