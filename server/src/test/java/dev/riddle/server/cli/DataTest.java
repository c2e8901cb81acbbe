package dev.riddle.server.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataTest {
  private static final String SUM = "param g = [[0]]; param extra = 0; show sum(g) + extra;";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<String> fields(Run run, String name) {
    return run.lines("result").stream().map(result -> result.get(name).getAsString()).toList();
  }

  @Test
  void readsAGridAsASpreadsheetSavesIt() throws IOException {
    Path grid = Files.writeString(folder.resolve("my grid.csv"), "1;\"2\"\r\n3;40\r\n\r\n", UTF_16);
    assertThat(Run.withInput(SUM, "solve", "-", "-D", "g=@" + grid).out()).endsWith("= 46\n");
  }

  @Test
  void aDefinitionBeatsTheDataFile() throws IOException {
    Path data = file("data.json", "{\"g\": [[1, 2]],\n \"extra\": 10}");
    assertThat(Run.withInput(SUM, "solve", "-", "--data", data).out()).endsWith("= 13\n");
    assertThat(Run.withInput(SUM, "solve", "-", "-D", "extra=2*50", "--data", data).out())
        .endsWith("= 103\n");
  }

  @Test
  void anUnknownParamIsAnErrorAtItsPlace() throws IOException {
    Path data = file("data.json", "{\n \"extro\": 10}");
    Run run = Run.withInput(SUM, "solve", "-", "--data", data);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith(data + ":2:2: error:").contains("extra");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aBatchKeepsItsOrderAndSurvivesBadLines(int jobs) throws IOException {
    String lines = "{\"n\":8}\n{\"n\":\n\n{\"n\":4}\n{\"m\":1}\n{\"n\":\u0081\0}\n{\"n\":5}\n";
    Path data = Files.writeString(folder.resolve("runs.jsonl"), lines, ISO_8859_1);
    Run run = Run.withInput(Models.QUEENS, "count", "-", "--data", data, "--json", "--jobs", jobs);
    assertThat(run.status()).isEqualTo(2);
    assertThat(fields(run, "dataLine")).containsExactly("1", "2", "4", "5", "6", "7");
    assertThat(fields(run, "solutions")).containsExactly("92", "0", "2", "0", "0", "10");
    assertThat(fields(run, "status")).filteredOn("error"::equals).hasSize(3);
    assertThat(Run.withInput(Models.QUEENS, "count", "-", "--data", data).out().lines())
        .hasSize(6)
        .startsWith("92")
        .endsWith("10");
  }

  @Test
  void eachLineOfABatchHasItsOwnTimeLimit() throws IOException {
    Path model = file("pigeons.riddle", Models.HOPELESS);
    Run run =
        Run.withInput(
            "{\"n\":30}\n{\"n\":2}\n",
            "solve",
            model,
            "--data",
            "-",
            "--timeout",
            2,
            "--jobs",
            1,
            "--json");
    assertThat(fields(run, "status")).containsExactly("unknown", "unsatisfiable");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void anEmptyBatchIsAnError() throws IOException {
    Run run = Run.withInput(SUM, "solve", "-", "--data", file("runs.jsonl", "\n"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no lines");
  }
}
