package dev.riddle.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.testing.Expectation;
import dev.riddle.language.testing.Riddles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each {@code riddle} block of the README and the docs. A comment before a block states its
 * answer, as in {@code <!-- expect solutions=2 -->}, or {@code <!-- expect error -->}.
 */
class DocumentedModelsTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)(?:^<!-- expect ([^\\n]*) -->\\s*)?^```riddle\\n(.*?)^```");

  static Stream<Arguments> blocks() {
    List<Path> pages = new ArrayList<>(Riddles.files(Path.of("../docs"), ".md"));
    pages.addAll(Riddles.files(Path.of(".."), "README.md"));
    return pages.stream()
        .flatMap(page -> BLOCK.matcher(Riddles.read(page)).results().map(block -> of(page, block)));
  }

  private static Arguments of(Path page, MatchResult block) {
    return Arguments.of(page, Objects.toString(block.group(1), ""), block.group(2));
  }

  @ParameterizedTest(name = "{0} #{index}")
  @MethodSource("blocks")
  void runs(Path page, String expected, String text) {
    if (expected.equals("error")) {
      assertThat(Riddles.errors(text)).as("%s", page).isNotEmpty();
    } else if (!expected.isEmpty()) {
      new Expectation(text, expected).verify();
    } else {
      GroundModel model = Riddles.ground(text);
      for (var solution : Riddles.solutions(model, CompileOptions.STANDARD, 1)) {
        assertThat(Riddles.shown(model, solution.values())).hasSameSizeAs(model.displays());
      }
    }
  }
}
