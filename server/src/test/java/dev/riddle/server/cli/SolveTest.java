package dev.riddle.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.server.cli.console.Console;
import dev.riddle.server.cli.console.Terminals;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest {
  @TempDir Path folder;

  @Test
  void printsOneSolutionAndLooksNoFurther() {
    assertThat(Run.withInput(Models.UNIQUE, "solve", "-"))
        .isEqualTo(new Run(0, "a = 1\nb = 2\n", ""));
    assertThat(Run.withInput(Models.UNIQUE, "solve", "-", "--json").out())
        .isEqualTo(
            """
            {"type":"solution","values":{"a":1,"b":2},"show":[]}
            {"type":"result","status":"satisfiable","solutions":1,"complete":false}
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pairwise", "sequential", "bitwise", "heule,polarity"})
  void listsAllNinetyTwoQueens(String encodings) {
    Run run = Run.withInput(Models.QUEENS, "solve", "-", "--all", "--json", "--using", encodings);
    assertThat(run.lines("solution")).hasSize(92).doesNotHaveDuplicates();
    assertThat(run.field("solutions")).isEqualTo("92");
    assertThat(run.field("complete")).isEqualTo("true");
  }

  @Test
  void saysWhetherAListIsComplete() {
    assertThat(Run.withInput(Models.QUEENS, "solve", "-", "-Dn=6", "-n", 3).out())
        .contains("Solution 3\n")
        .endsWith("3 solutions; there may be more.\n");
    assertThat(Run.withInput(Models.QUEENS, "solve", "-", "-Dn=6", "-n", 5).out())
        .endsWith("4 solutions in all.\n");
  }

  @Test
  void noSolutionFailsSolveButNotCount() {
    Run solve = Run.withInput(Models.QUEENS, "solve", "-", "-D", "n=3", "--json");
    assertThat(solve.status()).isEqualTo(1);
    assertThat(solve.field("status")).isEqualTo("'unsatisfiable'");
    assertThat(Run.withInput(Models.QUEENS, "count", "-", "-D", "n=3"))
        .isEqualTo(new Run(0, "0\n", ""));
  }

  @Test
  void countsAreJsonIntegersOfAnySize() {
    Run run = Run.withInput(Models.ENDLESS, "count", "-", "--json", "--stats");
    assertThat(run.field("solutions")).isEqualTo(BigInteger.TWO.pow(100).toString());
    assertThat(run.result().getAsJsonObject("stats").keySet())
        .contains("variables", "clauses", "decisions", "conflicts", "propagations");
  }

  @Test
  void onlyOptimalSolutionsAreOfTypeSolution() {
    String model =
        "var p, q: bool;\nrule p xor q;\nprefer \"p\": p weight 3;\nprefer \"q\": q weight 2;";
    Run run = Run.withInput(model, "solve", "-", "--all", "--json");
    assertThat(run.field("status")).isEqualTo("'optimal'");
    assertThat(run.field("objective")).isEqualTo("2");
    assertThat(run.lines("solution"))
        .singleElement()
        .asString()
        .contains("\"p\":true", "\"weight\":2");
    assertThat(run.lines("progress")).isNotEmpty();
    assertThat(Run.withInput(model, "solve", "-").out())
        .contains("cost 2, line 4: prefer \"q\": q", "Optimal cost: 2.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "count", "check", "steps", "generate"})
  void aTimeOutIsNeverPresentedAsAnAnswer(String command) {
    Run run = Run.withInput(Models.HOPELESS, command, "-", "--timeout", "0.2", "--json");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.field("status")).isEqualTo("'unknown'");
    assertThat(run.field("complete")).isEqualTo("false");
    assertThat(run.field("stopped")).isEqualTo("'timeout'");
  }

  @Test
  void theTimeLimitHoldsWhileInputIsSilent() throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      OutputStream nowhere = OutputStream.nullOutputStream();
      Console console = new Console(new PipedInputStream(silent), nowhere, nowhere, Terminals.NONE);
      assertThat(Run.invoke(console, "solve", "-", "--timeout", "0.1")).isEqualTo(3);
    }
  }

  @Test
  void writesCsvAndNothingElseToStandardOutput() {
    Run run = Run.withInput(Models.UNIQUE, "solve", "-", "--all", "--csv");
    assertThat(run).isEqualTo(new Run(0, "a,b\r\n1,2\r\n", "1 solution in all.\n"));
  }

  @Test
  void drawsEverySolutionIntoOneFile() throws IOException {
    Path svg = folder.resolve("queens.svg");
    Run.withInput(Models.QUEENS, "solve", "-", "-Dn=6", "--all", "--svg", svg);
    assertThat(Files.readString(svg).split("<circle", -1)).hasSize(4 * 6 + 1);
  }

  @Test
  void theSameSeedGivesTheSameOutput() {
    Object[] arguments = {"solve", "-", "-n", 5, "--heuristic", "random", "--seed", 7, "--stats"};
    assertThat(Run.withInput(Models.QUEENS, arguments))
        .isEqualTo(Run.withInput(Models.QUEENS, arguments));
  }
}
