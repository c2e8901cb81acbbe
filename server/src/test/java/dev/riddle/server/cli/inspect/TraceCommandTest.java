package dev.riddle.server.cli.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.riddle.server.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceCommandTest {
  private static final String PARTY = "../examples/party.riddle";
  private static final String PIGEONS = "../examples/pigeons.riddle";

  @TempDir Path folder;

  @Test
  void theWalkThroughInTheDocsIsWhatTheCommandsPrint() throws IOException {
    String page = Files.readString(Path.of("../docs/inside-the-solver.md"));
    assertThat(page)
        .contains(
            Files.readString(Path.of(PARTY)).lines().skip(2).collect(Collectors.joining("\n")));
    assertThat(page)
        .contains(Run.of("trace", PARTY, "--engine", "dpll", "--heuristic", "vsids").out());
    assertThat(page).contains(Run.of("trace", PARTY).out());
    assertThat(page).contains(Run.of("trace", PARTY, "--engine", "dp").out());
  }

  @Test
  void aPropagationNamesItsReasonWithLineAndBindings() {
    String model =
        "var x[1..2]: bool;\nrule x[1];\nfor i in 1..1 {\n hint \"next\": x[i] -> x[i + 1]; }";
    JsonObject step = Run.withInput(model, "trace", "-", "--json").lines("propagate").get(1);
    assertThat(step.get("text").getAsString()).isEqualTo("Propagate x[2] by (¬x[1] ∨ x[2])");
    assertThat(step.getAsJsonObject("clause").get("line").getAsInt()).isEqualTo(4);
    assertThat(step.getAsJsonObject("clause").get("origin").getAsString())
        .isEqualTo("hint \"next\" (i = 1)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct", "order", "binary"})
  void anExportedFileTracesLikeItsModel(String encoding) {
    String model = "var p: bool; var x[1..4]: 1..3; rule p xor x[1] == 2; rule distinct(x);";
    String dimacs = Run.withInput(model, "cnf", "-", "--using", encoding).out();
    List<String> expected =
        sentences(Run.withInput(model, "trace", "-", "--json", "--using", encoding));
    assertThat(sentences(Run.withInput(dimacs, "trace", "-", "--json")))
        .isEqualTo(expected)
        .contains("Fail");
  }

  @Test
  void aDimacsClauseIsCitedByTheLineWhereItStarts() {
    String dimacs = "c 2 variables\np cnf 2 3\n1 0 -1\n 2 0 c why not\n\n-2 -1 0\n%\n0\n";
    assertThat(Run.withInput(dimacs, "trace", "-", "--engine", "dpll").out())
        .containsPattern("Propagate x1 by \\(x1\\) +line 3: clause 1")
        .containsPattern("Propagate x2 by \\(¬x1 ∨ x2\\) +line 3: clause 2")
        .containsPattern("Conflict  in \\(¬x1 ∨ ¬x2\\) +line 6: clause 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"brute", "dp", "dpll", "cdcl"})
  void theJsonIsEnoughToKeepTheTrail(String engine) {
    Run run =
        Run.of(
            "trace",
            PIGEONS,
            "-D",
            "pigeons=4",
            "-D",
            "holes=3",
            "--json",
            "--graphs",
            "--engine",
            engine);
    List<Integer> trail = new ArrayList<>();
    for (JsonObject step : steps(run)) {
      boolean sets = step.has("literal");
      trail.subList(step.get("trail").getAsInt() - (sets ? 1 : 0), trail.size()).clear();
      if (sets) {
        trail.add(idOf(step.get("literal")));
      }
      if (step.get("type").getAsString().equals("conflict")) {
        assertThat(step.getAsJsonObject("clause").getAsJsonArray("literals"))
            .allMatch(literal -> trail.contains(-idOf(literal)));
        assertThat(step.getAsJsonObject("graph").getAsJsonArray("nodes"))
            .allMatch(node -> idOf(node) == 0 || trail.contains(idOf(node)));
      }
    }
    assertThat(run.field("status")).isEqualTo("'unsatisfiable'");
  }

  @Test
  void aLimitEndsTheTraceAndSaysSo() {
    Run cut = Run.of("trace", PIGEONS, "--json", "-n", 5);
    assertThat(steps(cut)).hasSize(5);
    assertThat(List.of(cut.field("status"), cut.field("complete")))
        .containsExactly("'unknown'", "false");
    assertThat(cut.status()).isZero();

    int length = steps(Run.of("trace", PARTY, "--json")).size();
    assertThat(Run.of("trace", PARTY, "--json", "-n", length).field("complete")).isEqualTo("true");
    assertThat(Run.of("trace", PARTY, "--timeout", 0).status()).isEqualTo(3);
  }

  @Test
  void aConflictIsWrittenAsJsonDotAndSvg() throws IOException {
    Path svg = folder.resolve("graph.svg");
    Path dot = folder.resolve("graph.dot");
    Run run = Run.of("trace", PARTY, "--conflict", 1, "--json", "--svg", svg, "--dot", dot);
    JsonObject graph = run.lines("graph").get(0);
    assertThat(graph.getAsJsonObject("learned").get("text").getAsString()).isEqualTo("¬ann ∨ ¬dan");
    assertThat(Files.readString(dot)).contains("dan @3\\nfirst UIP", "cluster_cut");
    assertThat(Files.readString(svg)).contains("dan @3", "first UIP", "class=\"cut\"");
    assertThat(Run.of("trace", PARTY, "--dot", "-").out()).isEqualTo(Files.readString(dot));
  }

  @Test
  void aRefutationEndsInTheEmptyClause() {
    JsonObject proof = Run.of("trace", PARTY, "--refutation", "--json").lines("refutation").get(0);
    List<JsonElement> clauses = proof.getAsJsonArray("clauses").asList();
    assertThat(proof.get("inputs").getAsInt()).isEqualTo(7);
    assertThat(clauses.get(clauses.size() - 1).getAsJsonObject().get("text").getAsString())
        .isEqualTo("⊥");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var a: bool;     | --refutation              | there is a solution
          var a: bool;     | --conflict 2              | there is no conflict 2
          var a: bool;     | --conflict 0              | counts from 1
          var a: bool;     | --conflict 1 --refutation | choose one of
          var a: bool;     | --steps -1                | 0 for no limit
          var a: bool;     | --solver cadical          | cannot be traced
          var a: bool;     | --dot - --json            | standard output
          p cnf 1 1\\n1 x 0 | --engine dpll             | :2:3: error
          p cnf 1 1\\n1 0   | --using heule             | encoded already
          """)
  void badRequestsAreRefused(String input, String options, String message) {
    Run run =
        Run.withInput(input.replace("\\n", "\n"), (Object[]) ("trace - " + options).split(" "));
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(2);
  }

  private static int idOf(JsonElement literal) {
    return literal.getAsJsonObject().get("id").getAsInt();
  }

  private static List<JsonObject> steps(Run run) {
    return run.out()
        .lines()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .filter(line -> line.has("step"))
        .toList();
  }

  private static List<String> sentences(Run run) {
    return steps(run).stream().map(step -> step.get("text").getAsString()).toList();
  }
}
