package dev.riddle.language.editing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.solver.budget.Budget;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionsTest {
  private static final String DECLARATIONS =
      "var queen[1..4]: bool; let near(p, q) = p == q; puzzle house in 1..2 { pet: Cat, Dog; }\n";

  private static Completions complete(String marked) {
    Snippet snippet = Snippet.of(DECLARATIONS + marked.replace("⏎", "\n"));
    return Completions.at(snippet.parsed(), snippet.cursor(), Budget.standard());
  }

  private static List<String> labels(String marked) {
    return complete(marked).proposals().stream().map(Completion::label).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          ‸                                  @ rule/var/puzzle/for       @ queen/and
          ru‸                                @ rule                      @ runs
          rule true⏎‸                        @ rule/and                  @ queen
          for i in 1..2 { ‸ }                @ rule/let/for              @ var/param/minimize
          rule ‸                             @ queen/near/Cat/sum/at most @ rule/and/who/bool/p/weight
          rule qu‸ > 1;                      @ queen                     @ heule
          rule ‸; let later = 1;             @ later                     @ placeholder
          show ‸                             @ who/picture               @ bits
          var x: ‸                           @ bool/bits                 @ picture
          for i in 1..2 { rule queen[‸       @ i                         @ p
          for i in 1..2 { rule true; } rule ‸ @ queen                    @ i
          for i in 1..2, j in ‸              @ i                         @ j
          for i in 1..2 { let u = 1; rule ‸; let v = 2; } @ u/i          @ v
          rule any(queen[‸] for k in 1..4);  @ k                         @ i
          let f(first) = 1 + ‸               @ first/f                   @ p
          hint Cat ‸                         @ is/and/using              @ Dog/weight/next to
          hint Cat is ‸                      @ Dog/next to/directly left of/between/at/not @ at most/left of
          hint Cat is not ‸                  @ somewhere right of        @ not
          hint Cat is directly ‸             @ left of/right of          @ Dog/to
          hint Cat is next ‸                 @ to                        @ Dog
          rule at ‸                          @ most/least                @ queen
          rule exactly 1 ‸                   @ of                        @ using
          rule if true ‸                     @ then                      @ else
          prefer true ‸                      @ weight                    @ then
          rule true using ‸                  @ heule/tseitin             @ queen/sum
          using heule, to‸;                  @ totalizer                 @ to
          var x: 1..9 using ‸                @ order/auto                @ heule
          for i in 1..2 { rule i ** 2 == ‸   @ i/queen                   @ p
          rule a && b; rule x = 1 or ‸       @ queen                     @ rule
          """)
  void offersWhatFitsAndNotWhatDoesNot(String marked, String offered, String withheld) {
    assertThat(labels(marked))
        .contains(offered.split("/"))
        .doesNotContain(withheld.split("/"))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// qu‸",
        "/* ‸ */",
        "rule \"qu‸\": true;",
        "rule \"qu‸",
        "let g = \"\"\" a‸ \"\"\";",
        "rule 1‸",
        "var ‸",
        "let f(‸",
        "enum E { A, ‸ }"
      })
  void offersNothingInTextOrForANewName(String marked) {
    assertThat(labels(marked)).isEmpty();
  }

  @Test
  void replacesTheWholeWordAndKeepsItsArguments() {
    Completions completions = complete("rule ne‸r(1, 2);");
    assertThat(completions.word().text()).isEqualTo("ner");
    assertThat(completions.proposals())
        .filteredOn(each -> each.label().equals("near"))
        .extracting(Completion::snippet)
        .containsExactly("near");
  }

  @Test
  void everyTemplateIsAValidStatement() {
    assertThat(complete("‸").proposals())
        .filteredOn(each -> each.kind() == Completion.Kind.TEMPLATE)
        .isNotEmpty()
        .allMatch(template -> !Snippet.of(template.plain()).parsed().hasErrors());
  }
}
