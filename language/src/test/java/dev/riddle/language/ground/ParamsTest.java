package dev.riddle.language.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.model.Datum;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.language.testing.Riddles;
import dev.riddle.solver.budget.Budget;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arguments replace params. */
class ParamsTest {
  private static final String SHIFTS =
      "enum Shift { Day, Night } param p = %s; show [s == Day for s in flat(p)];";

  private static Argument expression(String text) {
    return new Argument.Expression(new Source("-D", text));
  }

  private static Argument strings(String... texts) {
    List<Datum> items = Stream.of(texts).<Datum>map(Datum.Text::new).toList();
    return new Argument.Data(
        new Datum.Listing(items, null), new Span(new Source("data", ""), 0, 0));
  }

  private static String shown(String text, Argument argument) {
    return Riddles.shown(Riddles.ground(text, Map.of("p", argument))).get(0).text();
  }

  private static Diagnostic error(String text, String name, Argument argument) {
    return Riddles.errors(() -> Riddles.ground(text, Map.of(name, argument))).get(0);
  }

  @Test
  void expressionMayUseTheModelsNamesAndSparesTheDefault() {
    assertThat(shown("let n = 4; param p = min([]); show p;", expression("n * n"))).isEqualTo("16");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          sise => 1 => did you mean 'size'?
          other => 1 => its params are size
          size => Dya => did you mean 'Day'?
          size => size + 1 => depends on itself
          size => len(1, 2) => len(xs)
          size => twice(1, 2) => takes 1 argument
          size => twice => must be called
          size => Day(1) => not a function
          size => (1 => ')'
          fixed => 1 => declare it with 'param'
          """)
  void mistakeIsReportedInTheArgument(String name, String text, String message) {
    String model =
        "enum Shift { Day } let twice(n) = 2 * n; param size = 1;" + " let fixed = size;";
    Diagnostic error = error(model, name, expression(text));
    assertThat(error.message()).contains(message);
    assertThat(error.span().source().name()).isEqualTo("-D");
  }

  @Test
  void stringsInDataNameMembersUnlessTheDefaultHasStrings() {
    assertThat(shown(SHIFTS.formatted("[Night]"), strings("Day", "Night")))
        .isEqualTo("[true, false]");
    assertThat(shown(SHIFTS.formatted("[]"), strings("Day"))).isEqualTo("[true]");
    assertThat(shown(SHIFTS.formatted("[\"x\"]"), strings("Day"))).isEqualTo("[false]");
    assertThat(
            shown(SHIFTS.formatted("[[_]]"), new Argument.Grid(new Source("file", "Day,,Night"))))
        .isEqualTo("[true, false, false]");
  }

  @Test
  void misspelledMemberInDataIsAnError() {
    assertThat(error(SHIFTS.formatted("[Night]"), "p", strings("Nihgt")).message())
        .isEqualTo("'Nihgt' is no member of Shift; did you mean 'Night'?");
  }

  @Test
  void oneLoaderGroundsManyTimes() {
    Budget budget = Budget.standard();
    ModelLoader loader =
        ModelLoader.parse(new Source("", "param é = 2; var x[1..é]: bool; rule any(x);"), budget);
    assertThat(loader.ground(Map.of("e\u0301", expression("5")), budget).unknowns()).hasSize(5);
    assertThat(loader.ground(Map.of(), budget).unknowns()).hasSize(2);
  }

  @Test
  void constantsHaveValuesEvenIfOtherStatementsFail() {
    Budget budget = Budget.standard();
    String text = "param n = 3; let m = [n * n]; var x: bool; let y = not x; let z = m[2];";
    ModelLoader loader = ModelLoader.parse(new Source("", text), budget);
    assertThat(loader.constant("m", Map.of(), budget).map(Datum::text)).contains("[9]");
    for (String name : List.of("x", "y", "z", "nothing")) {
      assertThat(loader.constant(name, Map.of(), budget)).isEmpty();
    }
  }
}
