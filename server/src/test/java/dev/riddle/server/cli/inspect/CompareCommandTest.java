package dev.riddle.server.cli.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.riddle.server.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompareCommandTest {
  private static final String TWO_RULES =
      """
      var x[1..16], y[1..8]: bool;
      rule "few": at most 1 of x;
      rule "fewer": at most 1 of y using bitwise;
      """;

  private static Map<String, JsonObject> rows(String model, String type, String... options) {
    Stream<String> words = Stream.concat(Stream.of("compare", "-", "--json"), Stream.of(options));
    Run run = Run.withInput(model, words.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    Map<String, JsonObject> rows = new LinkedHashMap<>();
    for (JsonObject row : run.lines(type)) {
      rows.put(row.get(row.has("using") ? "using" : "heuristic").getAsString(), row);
    }
    return rows;
  }

  private static List<Integer> size(JsonObject row) {
    return List.of(row.get("variables").getAsInt(), row.get("clauses").getAsInt());
  }

  @Test
  void eachRowHasTheSizeThatTheExportedCnfHasUnderItsName() {
    Map<String, JsonObject> rows = rows(TWO_RULES, "encoding");
    assertThat(rows)
        .containsKeys("auto", "pairwise", "heule", "network")
        .doesNotContainKeys("bdd", "order");
    rows.forEach(
        (name, row) -> {
          Run export = Run.withInput(TWO_RULES, "cnf", "-", "--json", "--using", name);
          assertThat(size(row)).as(name).isEqualTo(size(export.result()));
          assertThat(row.get("seconds").getAsDouble()).isPositive();
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"fewer", "3"})
  void oneStatementHasItsTextbookSizes(String which) {
    Map<String, JsonObject> rows = rows(TWO_RULES, "encoding", "--statement", which);
    assertThat(size(rows.get("pairwise"))).containsExactly(0, 28);
    assertThat(size(rows.get("sequential"))).containsExactly(7, 20);
    assertThat(size(rows.get("bitwise"))).containsExactly(3, 24);
    assertThat(rows.keySet())
        .filteredOn(name -> rows.get(name).get("inUse").getAsBoolean())
        .containsExactly("bitwise");
  }

  @Test
  void aChoicePastTheLimitIsARowEvenIfTheModelNamesIt() {
    String model = "var x[1..100]: bool; rule at most 50 of x using pairwise;";
    Map<String, JsonObject> rows = rows(model, "encoding");
    assertThat(rows.get("pairwise").get("status").getAsString()).isEqualTo("over-limit");
    assertThat(rows.get("pairwise").get("message").getAsString()).contains("limit");
    assertThat(rows.get("totalizer").get("status").getAsString()).isEqualTo("satisfiable");
  }

  @Test
  void aRunThatIsGivenUpIsNeverShownAsFinished() {
    Run run =
        Run.of(
            "compare",
            "../examples/pigeons.riddle",
            "-D",
            "pigeons=30",
            "-D",
            "holes=29",
            "--heuristics",
            "--engine",
            "dpll",
            "--each",
            0.02,
            "--json");
    assertThat(run.lines("heuristic"))
        .hasSize(6)
        .allMatch(row -> row.get("status").getAsString().equals("unknown"));
    assertThat(run.field("complete")).isEqualTo("false");
  }

  @Test
  void heuristicsAreComparedOnDimacsToo() {
    assertThat(rows("p cnf 2 2\n1 2 0\n-1 2 0\n", "heuristic").keySet())
        .containsExactly("vsids", "vmtf", "dlis", "jeroslow-wang", "clause-weight", "random");
  }

  @Test
  void theThreeFormsOfAFormulaHaveTheirKnownSizes() {
    String model =
        "var a[1..5], b[1..5]: bool;\nrule a[1];\nrule any(a[i] and b[i] for i in 1..5);";
    Map<String, JsonObject> forms = rows(model, "form", "--forms", "--statement", "3");
    assertThat(size(forms.get("distribute"))).containsExactly(0, 32);
    assertThat(size(forms.get("tseitin"))).containsExactly(5, 16);
    assertThat(size(forms.get("polarity"))).containsExactly(5, 11);
    assertThat(forms.get("distribute").get("listed").toString())
        .contains("a[1] ∨ a[2] ∨ a[3] ∨ a[4] ∨ a[5]");
  }

  @Test
  void theTableAndTheChartHaveBars(@TempDir Path folder) throws IOException {
    Path chart = folder.resolve("chart.svg");
    String model = "var x[1..100]: bool; rule at most 1 of x;";
    Run run = Run.withInput(model, "compare", "-", "--svg", chart, "--limit", "clauses=2000");
    assertThat(run.out())
        .containsPattern("heule.* 294 +█")
        .containsPattern("pairwise +over the limit");
    assertThat(Files.readString(chart)).contains("heule", "class=\"bar\"", "over the limit");
  }

  @ParameterizedTest
  @CsvSource({
    "--statement 9, they are on the lines 1",
    "--heuristics --engine brute, --heuristic is for dpll and cdcl",
    "--heuristics --forms, cannot go with --forms",
    "--each 0, above 0"
  })
  void badRequestsAreRefused(String options, String message) {
    Run run = Run.withInput(TWO_RULES, (Object[]) ("compare - " + options).split(" "));
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(2);
  }
}
