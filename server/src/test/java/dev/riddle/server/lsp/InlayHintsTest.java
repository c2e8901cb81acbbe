package dev.riddle.server.lsp;

import static dev.riddle.server.lsp.TestEditor.await;
import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InlayHintsTest {
  @AutoClose private final TestEditor editor = new TestEditor();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var p‹= true›, q‹= false›: bool; hint p and not q;",
        "enum Shift { Day, Night } var s‹= Night›: Shift; hint s > Day;",
        "var x[1..2]: 1..2;‹= [2, 1]› hint x[1] > x[2];",
        "var g[1..2, 1..2]: 1..4;‹= 12 | 34› hint g == [[1, 2], [3, 4]];",
        "var b[1..2, 0..2]: bool;‹= true at [2,0]› hint b[2, 0] and count(b) == 1; show b;‹= ··· | ●··› show [[10, 2]];‹= 10 2›",
        "var a[1..1]‹= [true]›, b‹= true›: bool; hint a[1] and b;",
        "puzzle seat in 1..2 { guest: Ann‹= 2›, Bob‹= 1›; } hint Bob is at 1; show who(guest, Ann);‹= Ann›",
        "var x‹= 3›: 3..3; for i in 1..6 { show x * i;‹= 3, 6, 9, 12 and 2 more› }",
        "var x‹= 9›: 1..9; maximize x;‹= 9 (optimal)›",
        "var p‹= true›: bool; prefer p weight 3; prefer not p weight 2;‹given up, costs 2›",
        "var x‹= 2›: 2..2; prove x > 1;‹✓ proved› for i in 1..3 { prove x > i;‹✗ refuted in 2 of 3 cases› }",
        "var p: bool; rule p; rule not p; show p; prove p;‹vacuous›"
      })
  void standWhereTheyAreMarked(String marked) {
    assertThat(editor.open(marked.replaceAll("‹.*?›", "")).withHints()).isEqualTo(marked);
  }

  @Test
  void forcedValuesAreToldApartFromFreeOnes() {
    TestBuffer buffer = editor.open("var p, q: bool; var x[1..3]: bool; hint p; hint x[2];");
    assertThat(buffer.withHints()).contains("p‹= true›", "q‹≈ ", "bool;‹≈ [", "(1 of 3 forced)›");
  }

  @Test
  void aLargeArrayIsShortened() {
    String marked = editor.open("var x[1..5000]: 7..7;").withHints();
    assertThat(marked).contains("‹= [7, 7, ").endsWith("…›").hasSizeLessThan(150);
  }

  @Test
  void onlyTheRangeThatIsAskedForIsSent() {
    TestBuffer buffer = editor.open("var p: bool;\nvar q: bool;\nshow p;");
    buffer.settled();
    InlayHintParams params = new InlayHintParams(buffer.id(), buffer.rangeOf("var q: bool;"));
    assertThat(await(editor.text().inlayHint(params)))
        .extracting(InlayHint::getPosition)
        .containsExactly(new Position(1, 5));
  }
}
