package dev.riddle.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;

/** Everything that the server has sent of its own accord, in order. */
public final class Inbox implements LanguageClient {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(120);

  /** A {@code window/logMessage}. */
  public record Log(String message) {}

  /** A request to refresh lenses or inlay hints. */
  public record Refresh(String what) {}

  /** A {@code riddle/status}. */
  public record Status(
      String uri,
      int version,
      String verdict,
      String text,
      boolean busy,
      boolean stale,
      Long variables,
      Long clauses,
      String objective,
      Boolean optimal,
      Integer solution,
      Boolean canContinue) {}

  /** A {@code riddle/solutions}. */
  public record Listing(int id, String uri, int version, int count, String state, String message) {}

  private final List<Object> messages = new ArrayList<>();

  public synchronized <T> List<T> all(Class<T> type) {
    return messages.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The first message that fits, once it has come. */
  public synchronized <T> T await(Class<T> type, Predicate<T> wanted) {
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    for (int next = 0; ; next++) {
      while (next == messages.size()) {
        pause(deadline, type);
      }
      if (type.isInstance(messages.get(next)) && wanted.test(type.cast(messages.get(next)))) {
        return type.cast(messages.get(next));
      }
    }
  }

  private void pause(long deadline, Class<?> type) {
    assertThat(deadline - System.nanoTime())
        .as("waited in vain, and got %s", all(type))
        .isPositive();
    try {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public synchronized void clear() {
    messages.removeIf(message -> !(message instanceof Log));
  }

  private synchronized <T> CompletableFuture<T> receive(Object message, T answer) {
    add(message);
    return CompletableFuture.completedFuture(answer);
  }

  private synchronized void add(Object message) {
    messages.add(message);
    notifyAll();
  }

  @JsonNotification("riddle/status")
  public void status(Status status) {
    add(status);
  }

  @JsonNotification("riddle/solutions")
  public void solutions(Listing listing) {
    add(listing);
  }

  @Override
  public void telemetryEvent(Object event) {
    add(event);
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    add(params);
  }

  @Override
  public void showMessage(MessageParams params) {
    add(params);
  }

  @Override
  public void logMessage(MessageParams params) {
    add(new Log(params.getMessage()));
  }

  @Override
  public void notifyProgress(ProgressParams params) {
    add(params);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    return receive(params, null);
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    return receive(params, null);
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    return receive(params, new ApplyWorkspaceEditResponse(true));
  }

  @Override
  public CompletableFuture<ShowDocumentResult> showDocument(ShowDocumentParams params) {
    return receive(params, new ShowDocumentResult(true));
  }

  @Override
  public CompletableFuture<List<Object>> configuration(ConfigurationParams params) {
    return receive(params, List.of(Map.of("liveSolving", false)));
  }

  @Override
  public CompletableFuture<Void> refreshCodeLenses() {
    return receive(new Refresh("lenses"), null);
  }

  @Override
  public CompletableFuture<Void> refreshInlayHints() {
    return receive(new Refresh("hints"), null);
  }
}
