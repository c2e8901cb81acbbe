package dev.riddle.language.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.language.source.Span;
import dev.riddle.solver.budget.Budget;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "rule ⟦x‸⟧; var ⟦x⟧: bool; show \"x\": ⟦x⟧; // x",
        "let i = 1; for ⟦i⟧ in 1..i { rule ⟦‸i⟧ > sum(i for i in 1..⟦i⟧); } show i;",
        "for x in [1] { show x; let ⟦x‸⟧ = x + 1; show ⟦x⟧; }",
        "let ⟦f⟧(k) = ⟦f‸⟧(k - 1); let g(f) = f;",
        "show ⟦product‸⟧(1, 2) + ⟦product⟧(3); using product;",
        "var ⟦left‸⟧: 1..2; rule ⟦left⟧ is directly left of 2;",
        "var ⟦Zoe\u0308⟧: bool; rule ⟦Zo\u00EB‸⟧ && (true",
      })
  void findsEveryPlaceThatMeansTheSame(String marked) {
    Snippet snippet = Snippet.of(marked.replaceAll("[⟦⟧]", ""));
    List<Span> spans =
        Navigation.occurrences(snippet.parsed(), snippet.cursor()).stream()
            .map(each -> each.name().span())
            .toList();
    assertThat(Snippet.mark(spans)).isEqualTo(marked.replace("‸", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hint Do‸g is at 1; puzzle p in 1..2 { pet: Cat, ⟦Dog⟧; }",
        "let b = 1; for [a, ⟦b⟧] in [] { rule a < ‸b",
      })
  void goesToTheDeclaration(String marked) {
    Snippet snippet = Snippet.of(marked.replaceAll("[⟦⟧]", ""));
    Span found = Navigation.definition(snippet.parsed(), snippet.cursor()).orElseThrow();
    assertThat(Snippet.mark(List.of(found))).isEqualTo(marked.replace("‸", ""));
  }

  private static List<Span> rename(String marked, String name) throws Rename.RefusedException {
    Snippet snippet = Snippet.of(marked);
    return Rename.places(snippet.parsed(), snippet.cursor(), name, Budget.standard());
  }

  @Test
  void renamesWhereNothingIsCaptured() throws Rename.RefusedException {
    assertThat(Snippet.mark(rename("let k = 1; for i‸ in 1..k { show i }", "k")))
        .isEqualTo("let k = 1; for ⟦i⟧ in 1..k { show ⟦i⟧ }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          var a‸: bool;                                 @ hint @ reserved
          var a‸: bool;                                 @ _    @ reserved
          var a‸: bool;                                 @ 2a   @ consists of letters
          var a‸: bool;                                 @ a b  @ consists of letters
          var a‸, b: bool;                              @ b    @ already means
          var a‸: bool; for i in 1..2 { rule a; }       @ i    @ already means
          var a: bool; for i‸ in 1..2 { rule a; }       @ a    @ already means
          let f‸(x) = x; show sum([1]);                 @ sum  @ already means
          show su‸m([1]);                               @ s    @ not declared
          sh‸ow 1;                                      @ s    @ no name
          var a‸: bool; rule ? ? ? a;                   @ b    @ syntax error
          """)
  void refusesToRename(String marked, String name, String reason) {
    assertThatThrownBy(() -> rename(marked, name))
        .isInstanceOf(Rename.RefusedException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          show blocks(‸                              @ blocks(grid, height, width) 0
          show blocks(g[1, 2], max(1, 2), ‸);        @ blocks(grid, height, width) 2
          show chunks([1, 2, ‸                       @ chunks(xs, k) 0
          show chunks(g, (1 + ‸                      @ chunks(xs, k) 1
          show chunks(g, abs(‸                       @ abs(x) 0
          show max(1, 2, ‸                           @ max(xs, …) 0
          show len(i for i in a, j in ‸              @ len(xs) 0
          let abs(p, q) = p; show abs(1, ‸           @ abs(p, q) 1
          show abs(1)‸                               @
          show abs(1; show ‸                         @
          let abs(‸                                  @
          """)
  void showsTheSignatureAndTheParameterAtTheCursor(String marked, String expected) {
    Snippet snippet = Snippet.of(marked);
    assertThat(
            CallSignature.at(snippet.parsed(), snippet.cursor())
                .map(call -> call.label() + " " + call.active()))
        .isEqualTo(Optional.ofNullable(expected));
  }
}
