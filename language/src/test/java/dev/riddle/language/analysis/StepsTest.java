package dev.riddle.language.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.analysis.result.Step;
import dev.riddle.language.testing.Riddles;
import dev.riddle.solver.budget.Budget;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** That steps are sound is a property; these check that they are also the natural ones. */
class StepsTest {
  private static List<Step> einstein() {
    String text = Riddles.read(Path.of("../examples/einstein.riddle"));
    return Heard.steps(new Analyzer(Riddles.ground(text)), Budget.standard());
  }

  @Test
  void einsteinNeedsOneHintAtATime() {
    assertThat(einstein()).isNotEmpty().allMatch(step -> step.because().size() <= 1);
  }

  @Test
  void aValueThatOneHintGivesIsNotReachedByElimination() {
    assertThat(einstein().stream().map(Step::sentence))
        .anyMatch(
            text ->
                text.startsWith(
                    "Since Green is at 4, hint \"Green is Coffee\" shows that Coffee is at 4"));
  }
}
