package dev.riddle.language.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.testing.Riddles;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What grounding says of a wrong or doubtful model, and where. */
class MistakesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          var x[1..3]: bool; rule all(x[i + j] for i in 1..2, j in 1..2); => i + j => 4 is out of range: 'x' has the indices 1..3 (i = 2, j = 2)
          var x[1..3]: bool; let f(k) = x[k]; for i in 3..4 { rule f(i); } => k => (i = 4), in the call f(4) on line 1
          var x[1..3]: bool; rule any(x[0..2]); => 0..2 => index 0
          var x[1..3]: bool; rule (x[1] or true) or x[4]; => 4 => out of range
          var x[1..3]: bool; show x[4]; => 4 => out of range
          enum E { A, B } var x[A..A]: bool; rule x[B]; => B => indices A..A
          enum E { A } var x[E]: bool; let i = [1][1]; rule x[i]; => i => a member of E as the index
          var x[1..2, 1..2]: bool; let p = [1, 2]; rule any(x[p]); => p => a[p[1], p[2]]
          var i: 7..7; rule all(true for k in 1..i - i); => i - i => must be constant
          var b: bool; for k in 1..2 if b { rule b; } => b => must be constant
          var b: bool; param p = b; => b => must be constant
          let a = b; let b = [a]; => a => 'a' depends on itself, through 'b'
          var x[1..len(x)]: bool; => x => depends on itself
          var x: 1..2; let g = [_]; rule x == g[1]; => x == g[1] => skip blanks
          let g = ["a"]; rule g[1] < "b"; => g[1] < "b" => no order
          enum E { A } var e: E; let s = "A"; rule e == s; => e == s => without quotes
          let a = [1, 2]; rule a == [1]; => a == [1] => different shapes
          let f(a) = a in [[1]]; rule f([1]); => a => table
          var i: 1..2; rule [[1], [1, 2]][i] == [1]; => [[1], [1, 2]][i => one shape
          enum E { A } var b: bool; let m = [A, 1]; rule (if b then m[1] else m[2]) == 1; => if b then m[1] else m[2] => member of E
          var v: bits(4); var w: bits(8); let f(a, b) = a + b; rule f(v, w) == 0; => a + b => tobits
          var v: bits(4); rule v == -9; => -9 => does not fit in 4 bits
          var v: bits(4); rule v << -1 == 0; => -1 => 0 or more
          var v: bits(4); rule v / 0 == 0; => 0 => zero
          var v: bits(4); rule bit(v, 4); => 4 => 0..3
          var v: bits(1025); => 1025 => 1 to 1024
          var x: 1..3; let f(a) = a & 1; rule f(x) == 1; => a => tobits
          var x[[1, 3]]: bool; => [1, 3] => without gaps
          rule min([]) == 0; => min([]) => empty
          let a = chunks(1..5, 2); => chunks(1..5, 2) => does not divide evenly
          let a = blocks([[1, 2]], 2, 1); => blocks([[1, 2]], 2, 1) => 1×2 grid does not divide
          let a = columns([[1], [1, 2]]); => [[1], [1, 2]] => row 2 has 2
          var x: 1..2; rule table([x], [[1, 2]]); => [[1, 2]] => row 1
          var g[1..2, 1..2]: bool; rule loop(g, g); => loop(g, g) => 2×2 and 2×2
          var g[1..2, 1..2]: bool; let c = connected(g); rule c -> g[1, 1]; => connected => not negated
          var g[1..2, 1..2]: bool; prove connected(g); => connected => not negated
          var s[1..2]: 1..2; rule at least 1 of [circuit(s)]; => circuit => not negated
          var s[1..2]: 1..2; rule if circuit(s) then true else false; => circuit => not negated
          puzzle p in 1..1 { a: A; } puzzle q in 1..1 { b: B; } rule A is B; => A is B => two puzzles
          puzzle p in [5, 10] { a: A, B; } rule A is at 2; => 2 => no position of 'p'
          puzzle p in [2, 1] { a: A, B; } => [2, 1] => must increase
          puzzle p in 1..1 { a: A; } let f(x) = who(a, x); rule f(A) == "A"; => who => only be used in a show
          var b: bool; prefer b weight 1 - 1; => 1 - 1 => positive
          enum E { A } var e: E; let f(v) = v; minimize f(e); => f(e) => expected an integer
          show picture([[1]], [[1, 2]]); => [[1, 2]] => one size
          for [a, b] in [[1, 2], [3]] { rule a < b; } => [a, b] => element 2
          """)
  void errorNamesThePlaceAndTheCause(String text, String place, String cause) {
    Diagnostic error = Riddles.errors(text).get(0);
    assertThat(error.message()).contains(cause);
    assertThat(error.span().text()).isEqualTo(place);
  }

  @Test
  void independentErrorsComeTogetherAndEachOnce() {
    List<Diagnostic> errors =
        Riddles.errors(
            """
            var x[1..2]: bool;
            let broken = 1 % (1 - 1);
            for i in 1..9 {
              rule x[i];
              rule broken > i;
              rule x[i - 1];
            }
            """);
    assertThat(errors).extracting(error -> error.span().line()).containsExactly(2, 4, 6);
    assertThat(errors.get(1).message()).endsWith("(i = 3)");
  }

  @Test
  void showThatOnlyFailsOnSomeSolutionsFailsWhenItIsShown() {
    String text = "var x: 1..2; rule x == %d; show min(k for k in 2..x);";
    assertThat(Riddles.shown(text.formatted(2))).isEqualTo("2");
    GroundModel model = Riddles.ground(text.formatted(1));
    assertThat(Riddles.errors(() -> Riddles.shown(model)).get(0).message()).contains("empty");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          var x[1..2, 1..2]: 1..2; rule x[1] < x[2]; for v in flat(x) { rule distinct(v); } => one value here
          var x: bool; show x; => nothing constrains 'x'
          var x[1..3]: bool; rule x[1] or x[3]; => nothing constrains x[2],
          var x[1..3]: bool; rule x[1]; => x[2] and 1 more element of 'x'
          var x: bool; for i in 1..3 { rule x and i < 2; } => this rule is always false (i = 2)
          """)
  void warnsOnce(String text, String message) {
    assertThat(Riddles.ground(text).warnings())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains(message);
  }
}
