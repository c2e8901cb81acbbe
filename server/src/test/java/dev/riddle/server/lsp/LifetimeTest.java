package dev.riddle.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The server as a process: how it starts, survives and ends. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LifetimeTest {
  private static final Map<String, Object> NO_WORKSPACE = Map.of("capabilities", Map.of());
  private static final Map<String, Object> DOCUMENT =
      Map.of("textDocument", Map.of("uri", "untitled:1"));

  @Test
  void exitsAtTheEndOfItsInputInTheMiddleOfASearch() throws IOException {
    try (ServerProcess server = new ServerProcess()) {
      server.request("initialize", NO_WORKSPACE);
      server.open(Models.PIGEONS);
      server.await("publishDiagnostics");
      server.closeInput();
      assertThat(server.exitStatus()).isZero();
    }
  }

  @Test
  void exitsWhenTheEditorDiesThoughItsInputStaysOpen() throws IOException {
    try (ServerProcess server = new ServerProcess();
        ServerProcess editor = new ServerProcess()) {
      server.request("initialize", Map.of("processId", editor.id(), "capabilities", Map.of()));
      editor.closeInput();
      assertThat(server.exitStatus()).isZero();
    }
  }

  @Test
  void survivesWhatAClientShouldNotSend() throws IOException {
    try (ServerProcess server = new ServerProcess()) {
      assertThat(server.request("textDocument/codeLens", DOCUMENT)).contains("-32002");
      server.request("initialize", Map.of());
      server.send("{not json");
      server.notify("textDocument/didChange", Map.of());
      server.notify("workspace/didChangeConfiguration", Map.of("settings", 7));
      server.open("var p: bool;");
      server.notify("textDocument/didSave", DOCUMENT);
      assertThat(server.request("workspace/symbol", Map.of("query", ""))).contains("-32601");
      assertThat(server.request("textDocument/moniker", DOCUMENT)).contains("-32601");
      assertThat(server.request("riddle/nothing", DOCUMENT)).contains("-32601");
      assertThat(server.request("textDocument/codeLens", DOCUMENT)).contains("riddle.showVerdict");
      server.notify("exit", Map.of());
      assertThat(server.exitStatus()).as("exit without shutdown").isEqualTo(1);
    }
  }

  @Test
  void reportsThatMemoryRanOutAndGoesOn() throws IOException {
    try (ServerProcess server = new ServerProcess("-Xmx48m")) {
      server.request("initialize", Map.of("initializationOptions", Map.of("timeLimit", 600)));
      server.open("var x[1..3000]: bool; rule at most 1 of x using pairwise;");
      assertThat(server.await("ran out of memory")).contains("publishDiagnostics", "-Xmx");
      server.open("var p: bool; hint p; hint p;");
      assertThat(server.await("Redundant")).contains("publishDiagnostics");
    }
  }

  @Test
  void theWarmUpModelGoesDownTheWholeRoad() {
    assertThat(WarmUp.run().get(0).getCommand().getTitle())
        .matches("(multiple solutions|solving…).*");
  }
}
