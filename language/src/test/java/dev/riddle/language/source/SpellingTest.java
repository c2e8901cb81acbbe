package dev.riddle.language.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource({
    "qeen,queen",
    "quene,queen",
    "QUEEN,queen",
    "queens,queen",
    "N,n",
    "sequental,sequential",
    "m,",
    "king,",
    "q,"
  })
  void findsWhatIsNearAndNothingElse(String typed, String meant) {
    assertThat(Spelling.nearest(typed, List.of("n", "queen", "queue", "sequential")))
        .isEqualTo(Optional.ofNullable(meant));
  }

  @Test
  void prefersTheNearerAndThenTheEarlier() {
    assertThat(Spelling.nearest("colour", List.of("cooler", "color", "colours"))).contains("color");
  }
}
