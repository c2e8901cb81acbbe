package dev.riddle.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.MessageParams;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SettingsTest {
  private static final String AT_MOST_ONE = "var x[1..8]: bool; rule at most 1 of x;";

  @AutoClose private final TestEditor editor = new TestEditor();

  @Test
  void withLiveSolvingOffThereAreSizesAndALensThatSolves() {
    configure(Map.of("liveSolving", false));
    TestBuffer buffer = editor.open(Models.PETS);
    assertThat(buffer.settled().verdict()).isEqualTo("off");
    assertThat(buffer.settled().clauses()).isPositive();
    assertThat(buffer.withHints()).isEqualTo(Models.PETS);
    buffer.click("Solve");
    buffer.status(status -> status.verdict().equals("unique"));
  }

  @Test
  void defaultEncodingsBeatTheFilesButNotAStatements() {
    TestBuffer file = editor.open("using bitwise; " + AT_MOST_ONE);
    TestBuffer statement = editor.open(AT_MOST_ONE.replace("of x", "of x using pairwise"));
    assertThat(file.settled().clauses()).isEqualTo(8 * 3);
    statement.settled();
    editor.inbox().clear();
    configure(Map.of("encodings", List.of("sequential")));
    assertThat(file.settled().clauses()).isEqualTo(3 * 8 - 4);
    assertThat(statement.settled().clauses()).isEqualTo(8 * 7 / 2);
  }

  @Test
  void badValuesAreReportedAndChangeNothing() {
    configure(
        Map.of(
            "timeLimit", -1, "liveSolving", "no", "encodings", List.of("heul"), "solver", "false"));
    assertThat(editor.open(AT_MOST_ONE).settled().verdict()).isEqualTo("multiple");
    assertThat(editor.inbox().all(MessageParams.class))
        .extracting(MessageParams::getMessage)
        .containsExactly(
            "Riddle ignores a setting: \"liveSolving\" must be true or false",
            "Riddle ignores a setting: \"timeLimit\" must be a number of seconds above 0",
            "Riddle ignores a setting: there is no encoding \"heul\"; did you mean heule?");
  }

  @Test
  void aClientThatAnswersForItsSettingsIsAsked() throws IOException {
    ClientCapabilities capabilities = TestEditor.fullCapabilities();
    capabilities.getWorkspace().setConfiguration(true);
    try (TestEditor asked = new TestEditor(capabilities, Map.of())) {
      asked.open(AT_MOST_ONE).status(status -> status.verdict().equals("off"));
      assertThat(asked.inbox().all(ConfigurationParams.class).get(0).getItems().get(0).getSection())
          .isEqualTo("riddle");
    }
  }

  private void configure(Map<String, Object> settings) {
    editor
        .server()
        .getWorkspaceService()
        .didChangeConfiguration(new DidChangeConfigurationParams(Map.of("riddle", settings)));
  }
}
