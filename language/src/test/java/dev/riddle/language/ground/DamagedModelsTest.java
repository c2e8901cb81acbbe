package dev.riddle.language.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Unknown;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.testing.RandomModel;
import dev.riddle.language.testing.Riddles;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Examples with words swapped still parse, and so take their mistakes into grounding. */
class DamagedModelsTest {
  private static final int MODELS = Integer.getInteger("riddle.models", 600);
  private static final Pattern OPERAND =
      Pattern.compile("(?<=[-+*/%<>=(\\[,.:]|[-+*/%<>=,:] | in | of )\\w+(?![\\w(])");
  private static final List<String> STRANGERS =
      List.of(
          "0",
          "-1",
          "99",
          "_",
          "true",
          "\"a\"",
          "[]",
          "[[]]",
          "[1, [2]]",
          "(1..3)",
          "bool",
          "tobits(1, 2)",
          "(1 << 70)");

  @Test
  void groundingAndShowingEndInAResultOrADiagnostic() {
    List<String> examples =
        Riddles.files(Path.of("../examples"), ".riddle").stream().map(Riddles::read).toList();
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < MODELS; round++) {
      String original = round % 2 == 0 ? pick(examples, random) : RandomModel.of(round).text();
      String text = damaged(original, random);
      try {
        groundAndShow(text, random);
      } catch (ModelException exception) {
        assertThat(exception.diagnostics()).as(text).anyMatch(Diagnostic::isError);
        refused++;
      } catch (RuntimeException crash) {
        throw new AssertionError(crash + "\n" + text, crash);
      }
    }
    assertThat(refused).isBetween(MODELS / 4, MODELS - MODELS / 20);
  }

  private static <T> T pick(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }

  /** The identity function hides the new operand's type from the checks of the text alone. */
  private static String damaged(String text, Random random) {
    List<MatchResult> operands = OPERAND.matcher(text).results().toList();
    MatchResult victim = pick(operands, random);
    String other = random.nextBoolean() ? pick(STRANGERS, random) : pick(operands, random).group();
    return "let same(value) = value;\n"
        + text.substring(0, victim.start())
        + ("same(" + other + ")")
        + text.substring(victim.end());
  }

  private static void groundAndShow(String text, Random random) {
    Budget budget = Budget.standard().withLimit(Limit.GROUNDING_STEPS, 300_000);
    GroundModel model = Riddles.ground(text, Map.of(), budget);
    List<BigInteger> values = new ArrayList<>();
    for (Unknown unknown : model.unknowns()) {
      values.add(random.nextBoolean() ? unknown.domain().min() : unknown.domain().max());
    }
    Riddles.shown(model, Assignment.of(values));
  }
}
