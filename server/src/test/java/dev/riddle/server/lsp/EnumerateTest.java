package dev.riddle.server.lsp;

import static dev.riddle.server.lsp.TestEditor.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class EnumerateTest {
  @AutoClose private final TestEditor editor = new TestEditor();

  @Test
  void listsTheNinetyTwoQueensWithProgress() {
    JsonObject result = editor.open(Models.queens(8)).execute("enumerate");
    assertThat(result.getAsJsonArray("solutions").asList()).hasSize(92).doesNotHaveDuplicates();
    assertThat(result.get("complete").getAsBoolean()).isTrue();
    assertThat(editor.inbox().all(WorkDoneProgressCreateParams.class)).hasSize(1);
    assertThat(
            editor.inbox().all(ProgressParams.class).stream()
                .map(progress -> progress.getValue().getLeft().getKind())
                .distinct())
        .containsExactly(
            WorkDoneProgressKind.begin, WorkDoneProgressKind.report, WorkDoneProgressKind.end);
  }

  @Test
  void aLimitLeavesTheListIncomplete() {
    JsonObject result = editor.open(Models.queens(6)).execute("enumerate", "limit", 3);
    assertThat(result.getAsJsonArray("solutions")).hasSize(3);
    assertThat(result.get("complete").getAsBoolean()).isFalse();
  }

  @Test
  void withoutALimitItStopsAtTheStatedCap() {
    JsonObject result = editor.open("var x: 1..1000000;").execute("enumerate");
    assertThat(result.getAsJsonArray("solutions").size()).isEqualTo(100_000);
    assertThat(result.get("complete").getAsBoolean()).isFalse();
  }

  @Test
  void noSolutionIsACompleteEmptyList() {
    JsonObject result = editor.open(Models.queens(3)).execute("enumerate");
    assertThat(result.getAsJsonArray("solutions")).isEmpty();
    assertThat(result.get("complete").getAsBoolean()).isTrue();
  }

  @Test
  void blanksAndAbsentLabelsStayNull() {
    assertThat(editor.open("var p: bool; hint p; show _;").execute("enumerate").toString())
        .contains("\"label\":null,\"value\":null");
  }

  @Test
  void obeysCancelRequest() {
    CompletableFuture<Object> answer = startHopeless(editor.open(Models.PIGEONS));
    answer.cancel(true);
    assertThat(awaitProgress(WorkDoneProgressKind.end).getToken().getLeft()).isEqualTo("mine");
  }

  @Test
  void obeysTheCancelButtonOfItsProgress() {
    CompletableFuture<Object> answer = startHopeless(editor.open(Models.PIGEONS));
    editor.server().cancelProgress(new WorkDoneProgressCancelParams(Either.forLeft("mine")));
    assertThat(TestEditor.refusal(() -> await(answer)).getCode())
        .isEqualTo(ResponseErrorCode.RequestCancelled.getValue());
  }

  @Test
  void anEditEndsItWithoutAResult() {
    TestBuffer buffer = editor.open(Models.PIGEONS);
    CompletableFuture<Object> answer = startHopeless(buffer);
    buffer.setText("var p: bool;");
    assertThat(TestEditor.refusal(() -> await(answer)).getCode())
        .isEqualTo(ResponseErrorCode.ContentModified.getValue());
  }

  @Test
  void badRequestsAreRefusedWithTheirCause() {
    TestBuffer buffer = editor.open("var p: bool;\nrule q;");
    assertThat(TestEditor.refusal(() -> buffer.execute("enumerate")).getMessage())
        .startsWith("The model has an error on line 2: ");
    assertThat(TestEditor.refusal(() -> buffer.execute("enumerate", "limit", "all")).getMessage())
        .isEqualTo("\"limit\" must be a whole number from 1");
    assertThat(TestEditor.refusal(() -> buffer.execute("fly")).getCode())
        .isEqualTo(ResponseErrorCode.InvalidParams.getValue());
    ExecuteCommandParams bare = new ExecuteCommandParams("riddle.enumerate", List.of());
    assertThat(
            TestEditor.refusal(
                    () -> await(editor.server().getWorkspaceService().executeCommand(bare)))
                .getMessage())
        .isEqualTo("\"uri\" is missing");
  }

  private CompletableFuture<Object> startHopeless(TestBuffer buffer) {
    ExecuteCommandParams request = buffer.request("enumerate");
    request.setWorkDoneToken("mine");
    CompletableFuture<Object> answer =
        editor.server().getWorkspaceService().executeCommand(request);
    awaitProgress(WorkDoneProgressKind.begin);
    return answer;
  }

  private ProgressParams awaitProgress(WorkDoneProgressKind kind) {
    return editor
        .inbox()
        .await(ProgressParams.class, progress -> progress.getValue().getLeft().getKind() == kind);
  }
}
