package dev.riddle.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LiveSolvingTest {
  @AutoClose private final TestEditor editor = new TestEditor();

  @Test
  void theLensFollowsEdits() {
    TestBuffer buffer = editor.open("var p, q: bool;\nrule p or q;\n");
    assertThat(verdictLens(buffer)).isEqualTo("multiple solutions · 1 clause, 2 variables");
    buffer.replace("q;\n", "q;\nhint not p;\n");
    assertThat(verdictLens(buffer)).isEqualTo("unique solution · 2 clauses, 2 variables");
    buffer.replace("not p;", "not p; hint not q;");
    assertThat(verdictLens(buffer)).startsWith("no solution · ");
    editor.inbox().await(Inbox.Refresh.class, refresh -> refresh.what().equals("lenses"));
    editor.inbox().await(Inbox.Refresh.class, refresh -> refresh.what().equals("hints"));
  }

  @Test
  void nothingStalePassesForCurrentWhileTheTextHasErrors() {
    TestBuffer buffer = editor.open(Models.PETS);
    assertThat(buffer.settled().stale()).isFalse();
    buffer.replace("is Dog", "is Dgo");
    assertThat(buffer.settled().stale()).isTrue();
    assertThat(buffer.settled().clauses()).isNull();
    assertThat(buffer.withHints()).isEqualTo(buffer.text());
    assertThat(buffer.lenses())
        .extracting(Command::getTitle)
        .containsExactly("not solved: the model has errors");
    assertThat(buffer.hover("Fish)")).doesNotContain("= 3");
  }

  @Test
  void everyPublicationIsRightForItsVersionAndNoneGoesBack() {
    TestBuffer buffer = editor.open("var p: bool; hint p; hint p;");
    for (int i = 0; i < 100; i++) {
      buffer.setText(
          i % 2 == 0 ? "var p: bool; hint p; hint not p;" : "var p: bool; hint p; hint p;");
      if (i % 7 == 0) {
        buffer.settled();
      }
    }
    buffer.settled();
    List<Inbox.Status> statuses = editor.inbox().all(Inbox.Status.class);
    assertThat(statuses.stream().map(Inbox.Status::version).toList()).isSorted();
    assertThat(statuses)
        .allSatisfy(
            status ->
                assertThat(status.verdict())
                    .isIn("pending", status.version() % 2 == 0 ? "none" : "unique"));
    assertThat(
            editor.inbox().all(PublishDiagnosticsParams.class).stream()
                .map(PublishDiagnosticsParams::getVersion)
                .toList())
        .isSorted();
  }

  @Test
  void aPlainClientGetsTheCurrentAnswerByAskingAndNothingUnasked() throws IOException {
    try (TestEditor plain =
        new TestEditor(new ClientCapabilities(), Map.of("notifications", false))) {
      TestBuffer buffer = plain.open("var p: bool;");
      buffer.replace(";", "; hint p;");
      assertThat(buffer.lenses().get(0).getTitle()).startsWith("unique solution");
      buffer.execute("enumerate");
      assertThat(plain.inbox().all(Object.class))
          .allMatch(PublishDiagnosticsParams.class::isInstance);
    }
  }

  @Test
  void nextAndPreviousVisitEverySolutionOnceAndWrapAround() {
    TestBuffer buffer = editor.open("var x: 1..5; aux var spare: bool; rule spare or x > 0;");
    List<String> seen = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      seen.add(buffer.withHints().substring(0, 10));
      buffer.click("Next");
    }
    assertThat(seen).doesNotHaveDuplicates();
    assertThat(buffer.withHints()).startsWith(seen.get(0));
    buffer.click("Previous");
    assertThat(buffer.withHints()).startsWith(seen.get(4));
    assertThat(buffer.lenses()).extracting(Command::getTitle).contains("Next (showing 5 of 5)");
    buffer.status(status -> Objects.equals(status.solution(), 5));
  }

  @Test
  void theObjectiveIsInTheLensAndTheStatus() {
    TestBuffer buffer = editor.open("var x, y: 0..9; rule x + y <= 12; maximize 2 * x + y;");
    assertThat(verdictLens(buffer)).startsWith("unique solution · optimal objective 21 · ");
    assertThat(buffer.settled().objective()).isEqualTo("21");
    assertThat(buffer.settled().optimal()).isTrue();
  }

  @Test
  void theVerdictLensExplainsItself() {
    TestBuffer buffer = editor.open("var p: bool;\nhint \"[a](command:x)\": p;\nhint not p;");
    buffer.settled();
    buffer.click("no solution");
    assertThat(editor.inbox().await(MessageParams.class, message -> true).getMessage())
        .contains("cannot hold together", "hint not p")
        .doesNotContain("](");
  }

  @ParameterizedTest
  @MethodSource("dev.riddle.server.lsp.Models#hopeless")
  void aHopelessModelHoldsNothingUpAndAnEditEndsItsSearch(String model) {
    TestBuffer buffer = editor.open(model);
    assertThat(buffer.hover("rule")).startsWith("```riddle\nrule");
    assertThat(buffer.lenses()).extracting(Command::getTitle).contains("Stop");
    assertThat(editor.open(Models.PETS).settled().verdict()).isEqualTo("unique");
    // A document's versions take turns, so this verdict shows that the search has ended.
    buffer.setText("var p: bool; hint p;");
    assertThat(buffer.settled().verdict()).isEqualTo("unique");
  }

  @ParameterizedTest
  @MethodSource("dev.riddle.server.lsp.Models#hopeless")
  void aHopelessModelEndsInUnknownWithAWayToGoOn(String model) throws IOException {
    try (TestEditor hasty =
        new TestEditor(TestEditor.fullCapabilities(), Map.of("timeLimit", 0.1))) {
      TestBuffer buffer = hasty.open(model);
      assertThat(buffer.settled().verdict()).isEqualTo("unknown");
      assertThat(verdictLens(buffer)).startsWith("unknown").doesNotContain("solution");
      hasty.inbox().clear();
      buffer.click("Keep solving");
      buffer.status(Inbox.Status::busy);
      assertThat(buffer.settled().canContinue()).isTrue();
    }
  }

  @Test
  void theTimeLimitAlsoEndsALongLoop() throws IOException {
    try (TestEditor hasty =
        new TestEditor(TestEditor.fullCapabilities(), Map.of("timeLimit", 0.001))) {
      TestBuffer buffer =
          hasty.open("var p: bool; for i in 1..2000, j in 1..2000 if i < 0 { rule p; }");
      assertThat(buffer.settled().canContinue()).isTrue();
      assertThat(buffer.hover("rule")).contains("No size: compiling was stopped.");
    }
  }

  @Test
  void aLoopPastAllLimitsIsRefused() {
    TestBuffer buffer = editor.open("var p: bool; for i in 1..1000000000000 { rule p; }");
    assertThat(buffer.diagnostics().get(0).getMessage().getLeft()).contains("limit");
  }

  @Test
  void goingOnReachesTheVerdictInTheEnd() throws IOException {
    try (TestEditor hasty =
        new TestEditor(TestEditor.fullCapabilities(), Map.of("timeLimit", 1e-6))) {
      TestBuffer buffer = hasty.open(Models.LATIN);
      assertThat(buffer.settled().verdict()).isEqualTo("unknown");
      while (buffer.lenses().get(0).getTitle().matches("(unknown|solv).*")) {
        buffer.execute("keepSolving");
      }
      buffer.status(status -> status.verdict().equals("unique"));
    }
  }

  @Test
  void stoppingKeepsWhatIsKnown() {
    TestBuffer buffer = editor.open(Models.PIGEONS);
    buffer.status(status -> status.clauses() != null);
    buffer.click("Stop");
    assertThat(buffer.settled().verdict()).isEqualTo("unknown");
    assertThat(buffer.settled().clauses()).isPositive();
  }

  private static String verdictLens(TestBuffer buffer) {
    buffer.settled();
    return buffer.lenses().get(0).getTitle();
  }
}
