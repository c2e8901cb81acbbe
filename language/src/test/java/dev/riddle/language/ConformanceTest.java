package dev.riddle.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.testing.Expectation;
import dev.riddle.language.testing.Riddles;
import dev.riddle.solver.encode.Encoding;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases that define the language: solution counts, errors, and whole models. */
class ConformanceTest {
  private static final Path CASES = Path.of("src/test/resources/conformance");
  private static final String EXPECT = "// expect ";

  private static Stream<Arguments> rows(String file) {
    return Riddles.read(CASES.resolve(file))
        .lines()
        .map(line -> Arguments.of((Object[]) line.split("\t", -1)));
  }

  static Stream<Arguments> semantics() {
    return rows("semantics.tsv");
  }

  static Stream<Arguments> errors() {
    return rows("errors.tsv");
  }

  static Stream<Arguments> runs() {
    return Riddles.files(CASES.resolve("models"), ".riddle").stream()
        .flatMap(
            file ->
                Riddles.read(file)
                    .lines()
                    .filter(line -> line.startsWith(EXPECT))
                    .map(line -> Arguments.of(file, line.substring(EXPECT.length()))));
  }

  @ParameterizedTest
  @MethodSource("semantics")
  void countHoldsUnderEveryEncoding(int count, String text) {
    GroundModel model = Riddles.ground(text);
    for (Encoding encoding : Encoding.values()) {
      CompileOptions options = CompileOptions.STANDARD.withUsing(List.of(encoding));
      if (isTooLarge(text, encoding)) {
        assertThat(Riddles.errors(() -> Riddles.solutions(model, options, 1)).get(0).message())
            .contains("limit");
      } else {
        assertThat(Riddles.solutions(model, options, Long.MAX_VALUE))
            .as("%s using %s", text, encoding.key())
            .hasSize(count);
      }
    }
  }

  /** A billion values cannot each have a variable. */
  private static boolean isTooLarge(String text, Encoding encoding) {
    return text.contains("1..1000000000")
        && (encoding == Encoding.DIRECT || encoding == Encoding.ORDER);
  }

  @ParameterizedTest
  @MethodSource("errors")
  void firstErrorNamesItsLineAndCause(int line, String fragments, String text) {
    Diagnostic first = Riddles.errors(() -> Riddles.count(text.replace("\\n", "\n"))).get(0);
    assertThat(first.span().line()).as(first.message()).isEqualTo(line);
    for (String fragment : fragments.split(",", -1)) {
      assertThat(first.message()).containsIgnoringCase(fragment);
    }
  }

  @ParameterizedTest
  @MethodSource("runs")
  void modelGivesItsAnswer(Path file, String run) {
    new Expectation(Riddles.read(file), run).verify();
  }
}
