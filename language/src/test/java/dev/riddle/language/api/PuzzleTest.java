package dev.riddle.language.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PuzzleTest {
  private static final Puzzle PERMUTATIONS =
      Puzzle.parse("param n = 3; var x[1..n]: 1..n; rule distinct(x);");

  @Test
  void givesValuesAsPlainJava() {
    Answer answer =
        Puzzle.parse(
                """
        enum Shift { Day, Night }
        var on[1..2]: bool; var shift: Shift; var n: 1..9; aux var h: bool;
        rule on[1] and not on[2] and shift == Night and h;
        maximize n;
        """)
            .solve()
            .orElseThrow();
    assertThat(answer.values())
        .isEqualTo(
            Map.of("on", List.of(true, false), "shift", "Night", "n", BigInteger.valueOf(9)));
    assertThat(answer.objective()).contains(BigInteger.valueOf(9));
  }

  @Test
  void readsAFileAndDisplaysItsShows() throws IOException {
    assertThat(Puzzle.read(Path.of("../examples/einstein.riddle")).solve().orElseThrow().display())
        .contains("German");
  }

  @Test
  void countsAndListsUnderOtherParams() {
    assertThat(PERMUTATIONS.withParam("n", "2 + 3").count()).isEqualTo(120);
    Set<String> seen = new HashSet<>();
    PERMUTATIONS.forEachSolution(answer -> seen.add(answer.toString()));
    assertThat(seen).hasSize(6).contains("{x=[3, 1, 2]}");
  }

  @Test
  void stopsWhenTheVisitorSaysSo() {
    List<Answer> seen = new ArrayList<>();
    PERMUTATIONS.forEachSolution(answer -> seen.add(answer) && seen.size() < 2);
    assertThat(seen).hasSize(2);
  }

  @Test
  void saysWhenThereIsNoSolution() {
    assertThat(Puzzle.parse("var a: bool; rule a and not a;").solve()).isEmpty();
  }

  @Test
  void namesThePlaceOfAnError() {
    assertThatThrownBy(() -> Puzzle.parse("var queen: bool;\nrule qeen;"))
        .isInstanceOf(RiddleException.class)
        .hasMessageStartingWith("model:2:6: ");
    assertThatThrownBy(() -> PERMUTATIONS.withParam("m", "1").count())
        .isInstanceOf(RiddleException.class)
        .hasMessageStartingWith("param m:");
  }

  @Test
  void neverPassesAPartialAnswerOffAsComplete() {
    Puzzle hurried = PERMUTATIONS.withParam("n", "40").withTimeLimit(Duration.ofMillis(100));
    assertThatThrownBy(hurried::count).isInstanceOf(TimeLimitException.class);
    assertThatThrownBy(() -> hurried.forEachSolution(answer -> true))
        .isInstanceOf(TimeLimitException.class);
  }
}
