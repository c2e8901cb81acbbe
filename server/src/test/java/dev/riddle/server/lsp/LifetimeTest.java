package dev.riddle.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.junit.jupiter.api.Test;

class LifetimeTest {
  @Test
  void startsWithoutAWorkspaceAndExitsCleanly() throws IOException {
    try (TestEditor editor = new TestEditor()) {
      assertThat(editor.offer().getTextDocumentSync().getLeft())
          .isEqualTo(TextDocumentSyncKind.Incremental);
    }
  }
}
