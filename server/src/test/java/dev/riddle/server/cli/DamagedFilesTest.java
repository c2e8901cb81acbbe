package dev.riddle.server.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.server.cli.console.Terminals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Damages the bytes of each kind of input: the run answers, or refuses and names the file. */
class DamagedFilesTest {
  private static final int ROUNDS = 250;
  private static final String NOISE = "0019-_.,;|\"{}[]p%c \t\r\n\0\u00A0\u00E9\u00FF";

  @TempDir Path folder;

  static Stream<Arguments> inputs() {
    return Stream.of(
        Arguments.of(Models.UNIQUE, "check -"),
        Arguments.of("1 2 | . 4\n----+----\n3 . | 1 2\n", "solve MODEL -D g=@-"),
        Arguments.of("1,\"2\",,4\r\n,,,\r\n3,,1,2\r\n", "solve MODEL -D g=@-"),
        Arguments.of("{\"g\": [[1, null], [-3, true]]}\n", "solve MODEL --data -"),
        Arguments.of("c note\np cnf 3 3\n1 -2 0\n2 3 0\n-1 0\n%\n0\n", "sat -"));
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void answersOrRefusesWithAPlace(String intact, String command) throws IOException {
    Path model = Files.writeString(folder.resolve("show.riddle"), "param g = [[0]]; show g;");
    Object[] arguments =
        Stream.of((command + " --json").split(" ", -1))
            .map(word -> word.equals("MODEL") ? model : word)
            .toArray();
    Random random = new Random(intact.length());
    Set<Boolean> outcomes = new HashSet<>();
    for (int round = 0; round < ROUNDS; round++) {
      String damaged = damage(intact, random);
      Run run = Run.withInput(damaged.getBytes(ISO_8859_1), Terminals.NONE, arguments);
      boolean refused = run.field("status").equals("'error'");
      if (refused) {
        assertThat(run.status()).as(damaged + run.err()).isEqualTo(2);
        assertThat(run.err()).as(damaged).containsPattern("<stdin>(:\\d+:\\d+)?: error: ");
      } else {
        assertThat(run.status()).as(damaged).isIn(0, 1, 10, 20);
      }
      outcomes.add(refused);
    }
    assertThat(outcomes).containsExactlyInAnyOrder(true, false);
  }

  private static String damage(String intact, Random random) {
    StringBuilder text = new StringBuilder(intact);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      switch (random.nextInt(4)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, at + 1 + random.nextInt(3));
        default -> text.insert(at, NOISE.charAt(random.nextInt(NOISE.length())));
      }
    }
    return text.toString();
  }
}
