package dev.riddle.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Steps, the CNF, traces and comparisons. */
class InspectionTest {
  private static final String CONTRADICTION =
      "var a, b: bool;\nrule a or b; rule a or not b;\nrule not a or b;\nrule not a or not b;";

  @AutoClose private final TestEditor editor = new TestEditor();

  @Test
  void stepsPointAtTheirHintsAndCells() {
    TestBuffer buffer = editor.open(Models.LATIN);
    JsonObject result = buffer.execute("steps");
    List<JsonObject> steps = objects(result, "steps");
    assertThat(steps)
        .allSatisfy(step -> assertThat(step.get("svg").getAsString()).startsWith("<svg"));
    JsonObject given = objects(steps.get(0), "because").get(0);
    assertThat(textOf(buffer, given.get("range"))).startsWith("hint \"given\"");
    assertThat(textOf(buffer, given.getAsJsonArray("cells").get(0))).isEqualTo("1");
    assertThat(result.get("summary").getAsString())
        .startsWith("Solved in " + steps.size() + " steps.");
  }

  @Test
  void theCnfOfAStatementHasOnlyItsClausesAndNames() {
    TestBuffer buffer = editor.open("var p, q: bool;\nrule p or q;\nhint not p;\nshow p;");
    JsonObject cnf = buffer.execute("cnf", "position", buffer.at("not"));
    assertThat(cnf.get("clauses").getAsInt()).isEqualTo(1);
    assertThat(cnf.get("text").getAsString())
        .contains("\n-1 0\n")
        .containsPattern("c .*1 p")
        .doesNotContain("\n1 2 0");
    assertThat(
            TestEditor.refusal(() -> buffer.execute("cnf", "position", buffer.at("show")))
                .getMessage())
        .startsWith("Put the cursor");
  }

  @Test
  void theCnfLensOpensAFile() throws IOException {
    TestBuffer buffer = editor.open(Models.PETS);
    buffer.settled();
    buffer.click("Show CNF");
    Path file =
        Path.of(URI.create(editor.inbox().await(ShowDocumentParams.class, shown -> true).getUri()));
    assertThat(Files.readString(file)).isEqualTo(buffer.execute("cnf").get("text").getAsString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"cdcl", "dpll"})
  void eachTracedClausePointsAtItsStatement(String engine) {
    TestBuffer buffer = editor.open(CONTRADICTION);
    JsonObject trace = buffer.execute("trace", "engine", engine);
    assertThat(trace.getAsJsonObject("result").get("status").getAsString())
        .isEqualTo("unsatisfiable");
    assertThat(
            objects(trace, "events").stream()
                .map(event -> event.getAsJsonObject("clause"))
                .filter(clause -> clause != null && clause.has("line")))
        .isNotEmpty()
        .allSatisfy(
            clause -> {
              String written =
                  clause.get("text").getAsString().replace("¬", "not ").replace("∨", "or");
              assertThat(textOf(buffer, clause.get("range"))).isEqualTo("rule " + written + ";");
            });
  }

  @Test
  void aTraceStopsAtItsLimitAndRefusesAnUnknownEngine() {
    TestBuffer buffer = editor.open(Models.queens(6));
    JsonObject trace = buffer.execute("trace", "limit", 5);
    assertThat(objects(trace, "events")).hasSize(5);
    assertThat(trace.getAsJsonObject("result").get("complete").getAsBoolean()).isFalse();
    assertThat(TestEditor.refusal(() -> buffer.execute("trace", "engine", "sh")).getCode())
        .isEqualTo(ResponseErrorCode.InvalidParams.getValue());
  }

  @Test
  void aConflictHasAGraph() {
    TestBuffer buffer = editor.open(CONTRADICTION);
    JsonObject result = buffer.execute("implicationGraph", "conflict", 1);
    assertThat(result.get("dot").getAsString()).startsWith("digraph");
    List<JsonObject> nodes = objects(result.getAsJsonObject("graph"), "nodes");
    assertThat(textOf(buffer, nodes.get(nodes.size() - 1).getAsJsonObject("clause").get("range")))
        .startsWith("rule");
    assertThat(
            TestEditor.refusal(() -> buffer.execute("implicationGraph", "conflict", 9))
                .getMessage())
        .isEqualTo("The search has only 2 conflicts.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "using product;\n"})
  void applyingARowGivesTheFileItsSize(String opening) {
    for (String ending : List.of(";", " using pairwise;")) {
      TestBuffer buffer = editor.open(opening + "var x[1..8]: bool;\nrule at most 1 of x" + ending);
      long promised = row(buffer.execute("compare"), "bitwise").get("clauses").getAsLong();
      applyEncoding(buffer, "using", List.of("bitwise"));
      assertThat(buffer.settled().clauses()).isEqualTo(promised).isEqualTo(24);
    }
  }

  @Test
  void oneStatementIsComparedAndSwitched() {
    TestBuffer buffer = editor.open("var x[1..8]: bool;\nrule at most 1 of x;\nhint x[1];");
    Position rule = buffer.at("rule");
    JsonObject comparison = buffer.execute("compare", "position", rule);
    assertThat(textOf(buffer, comparison.get("range"))).isEqualTo("rule at most 1 of x;");
    assertThat(row(comparison, "heule").get("clauses").getAsInt()).isEqualTo(18);
    applyEncoding(buffer, "using", List.of("heule"), "position", rule, "version", 1);
    assertThat(buffer.text()).contains("of x using heule;");
    assertThat(
            TestEditor.refusal(() -> applyEncoding(buffer, "using", "product", "version", 1))
                .getCode())
        .isEqualTo(ResponseErrorCode.ContentModified.getValue());
  }

  private void applyEncoding(TestBuffer buffer, Object... arguments) {
    editor.inbox().clear();
    buffer.execute("applyEncoding", arguments);
    buffer.apply(editor.inbox().await(ApplyWorkspaceEditParams.class, edit -> true).getEdit());
  }

  private static JsonObject row(JsonObject comparison, String using) {
    return objects(comparison, "rows").stream()
        .filter(row -> row.get("using").getAsString().equals(using))
        .findFirst()
        .orElseThrow();
  }

  private static List<JsonObject> objects(JsonObject json, String name) {
    return json.getAsJsonArray(name).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static String textOf(TestBuffer buffer, JsonElement range) {
    return buffer.textOf(new Gson().fromJson(range, Range.class));
  }
}
