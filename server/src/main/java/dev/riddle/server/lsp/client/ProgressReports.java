package dev.riddle.server.lsp.client;

import dev.riddle.solver.budget.Budget;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Shows the progress of long requests, and stops one when the user cancels its display. */
public final class ProgressReports {
  private static final long INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long TOKEN_WAIT_MILLIS = 1000;

  private final Editor editor;
  private final Map<Either<String, Integer>, Budget> running = new ConcurrentHashMap<>();
  private final AtomicInteger tokensMade = new AtomicInteger();

  public ProgressReports(Editor editor) {
    this.editor = editor;
  }

  /** Begins a report on the request's token, or on a new one if the client allows that. */
  public Report begin(String title, @Nullable Either<String, Integer> offered, Budget budget) {
    Either<String, Integer> token = offered != null ? offered : createToken();
    Report report = new Report(token);
    if (token != null) {
      running.put(token, budget);
    }
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle(title);
    begin.setCancellable(true);
    report.send(begin);
    return report;
  }

  private @Nullable Either<String, Integer> createToken() {
    if (!editor.createsProgress()) {
      return null;
    }
    Either<String, Integer> token = Either.forLeft("riddle-" + tokensMade.incrementAndGet());
    boolean accepted =
        editor
            .client()
            .createProgress(new WorkDoneProgressCreateParams(token))
            .handle((answer, refusal) -> refusal == null)
            .completeOnTimeout(false, TOKEN_WAIT_MILLIS, TimeUnit.MILLISECONDS)
            .join();
    return accepted ? token : null;
  }

  public void cancel(Either<String, Integer> token) {
    Optional.ofNullable(running.get(token)).ifPresent(Budget::cancel);
  }

  /** The progress of one request; silent if the client shows none. */
  public final class Report implements AutoCloseable {
    private final @Nullable Either<String, Integer> token;
    private long dueNanos = System.nanoTime();

    private Report(@Nullable Either<String, Integer> token) {
      this.token = token;
    }

    /** May be called very often; only some messages are made and sent. */
    public void update(Supplier<String> message) {
      long now = System.nanoTime();
      if (now - dueNanos >= 0) {
        dueNanos = now + INTERVAL_NANOS;
        WorkDoneProgressReport report = new WorkDoneProgressReport();
        report.setMessage(message.get());
        send(report);
      }
    }

    @Override
    public void close() {
      if (token != null) {
        running.remove(token);
      }
      send(new WorkDoneProgressEnd());
    }

    private void send(WorkDoneProgressNotification notification) {
      if (token != null) {
        editor.client().notifyProgress(new ProgressParams(token, Either.forLeft(notification)));
      }
    }
  }
}
