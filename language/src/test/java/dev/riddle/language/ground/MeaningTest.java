package dev.riddle.language.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Layer;
import dev.riddle.language.source.Span;
import dev.riddle.language.testing.Riddles;
import dev.riddle.solver.budget.Budget;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sentences of the language reference, each as a model with its count or what it shows. */
class MeaningTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          show [(0 - 1) % 5, -7 / 2, 7 % -2, 1 << 65 >> 64, ~5, 6 & 3 | 8 ^ 1]; => [4, -4, -1, 2, -6, 11]
          show [true + true, max(false, true), false < true]; => [2, 1, true]
          show [[1, 2] < [1, 3], [[1], [2]] >= [[1], [2]], [] == 2..1]; => [true, true, true]
          show [_ == _, "a" == 1, _ in [1, _], [1] != _, "é" == "e\u0301"]; => [true, false, true, true, true]
          show [len(1..1000000000000), 5 in 1..1000000000000, (3..1000000000)[4]]; => [1000000000000, true, 6]
          show [len(5..1), sum([]), product([]), all([]), any([])]; => [0, 0, 1, true, false]
          show [a + b for [a, [b, _]] in [[1, [2, 3]], [4, [5, 6]]]]; => [3, 9]
          show unique([[2, "a", _], [2, _, 1]]); => [2, a, _, 1]
          show [chunks(1..4, 2), windows(1..3, 2), windows(1..2, 3)]; => [[[1, 2], [3, 4]], [[1, 2], [2, 3]], []]
          show columns(chunks(1..6, 3)); => [[1, 4], [2, 5], [3, 6]]
          show diagonals(chunks(1..6, 3)); => [[1, 5], [2, 6], [3], [4], [1], [2, 4], [3, 5], [6]]
          show blocks(chunks(1..8, 4), 2, 2); => [[1, 2, 5, 6], [3, 4, 7, 8]]
          show [neighbors4(chunks(1..9, 3), 2, 2), neighbors8(chunks(1..9, 3), 1, 3)]; => [[2, 4, 6, 8], [2, 5, 6]]
          let g = chunks(1..9, 3); show [g[2..3, 1], g[2..3][1], g[*, 2], g[9..2]]; => [[4, 7], [4, 5, 6], [2, 5, 8], []]
          var g[0..1, 5..6]: 7..7; show [indices(g[0, *]), indices(g[*, 5]), indices(g[0, 5..6])]; => [[5, 6], [0, 1], [1, 2]]
          var g[0..1, 5..6]: 7..7; show [len(neighbors4(g, 0, 6)), indices(rows(g)[1])]; => [2, [1, 2]]
          enum D { Mon, Tue, Wed } var x[Tue..Wed]: Wed..Wed; show [indices(x), x[Wed], max(D)]; => [[Tue, Wed], Wed, Wed]
          show [tobits(-1, 4), signed(tobits(9, 4)), tobits(1, 4) << 4, 1 << tobits(3, 4)]; => [15, -7, 0, 8]
          let sum = 3; let f(sum) = sum + 1; for sum in [9] { show f(sum); } => 10
          for i in 1..2 { let twice = 2 * i; let plus(n) = n + twice; show plus(i); } => 3 | 6
          let fib(n) = if n < 2 then n else fib(n - 1) + fib(n - 2); show fib(90); => 2880067194370816120
          var i: 3..3; show [[5, 6][i], 1 / (i - 3), [true][i], ["a"][i]]; => [_, _, false, _]
          var i: 3..3; let row = [[1], [2]][i]; show row; show 1..row[1]; show len(row); => _ | _ | 1
          var i: 2..2; let word = ["a", _, 3][i - 1]; show word; => a
          var n: 3..3; show [k for k in 1..n if k != n - 1]; show [7][if n > 1 then 2 else 1]; => [1, 3] | _
          var g[1..1, 1..3]: bool; rule g[1] == [true, false, true]; show not connected(g); => true
          var x[1..2, 1..2]: 1..4; rule flat(x) == 1..4; for row in x { show sum(row); } => 3 | 7
          puzzle p in [2, 9] { a: A, B; c: C, D; } rule A is D and A == 2; show [who(c, B), who(a, 2), who(a, 3), p]; => [C, A, _, [2, 9]]
          puzzle p in [2, 9] { a: A, B; } rule A < B; show [A is directly left of B, 2 is next to 9]; => [true, false]
          """)
  void shows(String text, String expected) {
    assertThat(Riddles.shown(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          var x[1..2]: bool; for r in 1..2 { let above = x[r - 1]; rule r > 1 -> above; } => 2
          var x[1..2]: bool; let unless(c, v) = c or v; for r in 1..2 { rule unless(r == 1, x[r - 1]); } => 2
          var x[1..2]: bool; rule x[1] and false and x[3]; => 0
          var i: 0..2; let t = [5, 6][i]; let not5(v) = not (v == 5); rule not5(t); => 2
          var i: 0..1; var c: bool; rule (if c then [5][i] else 5) == 5; => 3
          var i: 0..1; rule [[5][i], 5][2] == 5; => 2
          var i: 0..1; var g[1..1, 1..2]: bool; rule count(g[i, *]) == 0; => 1
          var i: 0..1; var g[1..1, 1..2]: bool; rule all(not b for b in g[i]); => 1
          var i: 0..1; rule [[1, 2]][i] != [1, 3]; => 1
          var i: 0..1; rule [3][i] is not 4; => 1
          var i: 0..1; rule not [][i]; => 2
          var i: 0..2; minimize [5, 6][i]; => 1
          var r, c: 1..2; let g = [["a", _], [3, "a"]]; rule g[r, c] == "a"; => 2
          var i, j: 1..3; let t = ["a", "b", "a"]; rule t[i] == t[j]; => 5
          var i: 1..3; rule [_, 2, 9][i] in 1..5; => 1
          var x: 1..1000000000; rule x in [3..5, 999999999..2000000000]; => 5
          var v: bits(3); rule v in [-2..1]; => 4
          var v[1..2]: bits(2); rule distinct(v) and sum(v) == 0 and max(v) == 3; => 2
          let byte = bits(2); var v: byte; var k: 0..2; rule bit(v, k); => 4
          enum C { R, G } var c: C; var b: bool; rule table([c, b], [[R, true], [G, true]]); => 2
          enum Town { A, B, C } var next[Town]: Town; rule circuit(next); => 2
          var next[0..2]: -1..3; rule circuit(next); => 2
          var on[0..2]: bool; rule connected(on, [[0, 1], [1, 2]]); => 7
          var g[1..1, 1..3]: bool; let one = connected(g); rule all(one, any(g)); => 6
          var x[1..3]: bool; rule runs(x, [0]); => 1
          puzzle p in 1..2 { a: A, B; } rule A is directly left of 3; => 0
          puzzle p in [1, 5, 6] { a: A, B, C; } var i: 1..2; rule a[i] is directly left of 5; => 4
          var x[1..0]: bool; rule not any(x); => 1
          var a[indices(b)]: bool; var b[0..1]: bool; rule a == b; => 4
          """)
  void counts(String text, long expected) {
    assertThat(Riddles.count(text)).isEqualTo(expected);
  }

  @Test
  void bindingsNameConstantsByValueAndTheRestByPlace() {
    GroundModel model =
        Riddles.ground(
            "enum E { A } var x[1..1, 1..2]: bool;"
                + " for e in E, row in x { for [k, b] in [[7, row[1]], [8, row[2]]] { rule b; } }");
    assertThat(model.constraints())
        .extracting(constraint -> constraint.instance().bindingsText())
        .containsExactly("(e = A, row #1, k = 7, b #1)", "(e = A, row #1, k = 8, b #2)");
  }

  @Test
  void instanceKnowsTheGridCellsThatItRead() {
    GroundModel model =
        Riddles.ground(
            """
            let g = \"""
              1 . 3
              o . .
            \""";
            let at_(c) = flat(g)[c];
            var x[1..3]: 1..3;
            for c in 1..3 if g[1, c] != _ { hint x[c] == at_(c); }
            for c in 1..3 if g[2, c] == "o" { hint x[c] < 2; }
            rule distinct(x);
            """);
    assertThat(model.constraints())
        .extracting(
            constraint -> constraint.instance().gridCells().stream().map(Span::text).toList())
        .containsExactly(List.of("1"), List.of("3"), List.of("o"), List.of());
  }

  @Test
  void equalCellsStayApartInCallsThatAreReused() {
    GroundModel model =
        Riddles.ground(
            "let g = \"\"\"7 7\"\"\"; var x: 1..99; let avoid(n) = all(x != n * k for k in 1..9);"
                + " for c in 1..2 { hint avoid(g[1, c]); }");
    assertThat(model.constraints()).allMatch(hint -> hint.instance().gridCells().size() == 1);
  }

  @Test
  void countsAgainstABoundBecomeCardinalities() {
    GroundModel model =
        Riddles.ground("var x[1..5]: bool; rule count(x) <= 2; rule 2 > sum(x) + 1;");
    assertThat(model.constraints())
        .extracting(GroundModel.Constraint::formula)
        .allMatch(Formula.Cardinality.class::isInstance);
  }

  @Test
  void pictureHoldsItsLayersInOrder() {
    GroundModel model =
        Riddles.ground(
            "show picture(shade([[true]]), [[7]], lines([[true], [false]], [[false, true]]));");
    assertThat(Riddles.shown(model))
        .containsExactly(
            new Datum.Picture(
                1,
                1,
                List.of(
                    new Layer.Shade(List.of(List.of(new Datum.Bool(true)))),
                    new Layer.Values(List.of(List.of(new Datum.Int(BigInteger.valueOf(7))))),
                    new Layer.Lines(
                        List.of(List.of(true), List.of(false)), List.of(List.of(false, true))))));
  }

  @Test
  void showStillWorksAfterTheBudgetIsSpent() {
    Budget budget = Budget.standard();
    GroundModel model = Riddles.ground("var x: 4..4; show x + 1;", Map.of(), budget);
    budget.cancel();
    assertThat(Riddles.shown(model)).extracting(Datum::text).containsExactly("5");
  }
}
