package dev.riddle.server.lsp.view;

import com.google.gson.JsonObject;
import dev.riddle.server.lsp.client.Editor;
import dev.riddle.server.lsp.document.Document;
import dev.riddle.server.lsp.live.Snapshot;
import dev.riddle.server.lsp.live.Stage;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/**
 * Tells the client what has become known. It all goes out on one thread, in order, and a snapshot
 * that a newer one or an edit has overtaken is dropped.
 */
public final class Publisher {
  /** A quick answer replaces the old one directly, with no flicker of "nothing known" between. */
  private static final long GRACE_MILLIS = 250;

  /** How often a stream of better solutions is passed on. */
  private static final long TRICKLE_MILLIS = 100;

  private final Editor editor;
  private final ScheduledExecutorService outbox;
  private final Map<String, Outlet> outlets = new ConcurrentHashMap<>();

  /** {@code outbox} has one thread. */
  public Publisher(Editor editor, ScheduledExecutorService outbox) {
    this.editor = editor;
    this.outbox = outbox;
  }

  public void announce(Snapshot snapshot) {
    outlets.computeIfAbsent(snapshot.document().uri(), uri -> new Outlet(snapshot)).offer(snapshot);
  }

  /** Takes back the diagnostics of a document that was closed. */
  public void withdraw(String uri) {
    if (outlets.remove(uri) != null) {
      later(0, () -> editor.publish(new PublishDiagnosticsParams(uri, List.of())));
    }
  }

  private void later(long millis, Runnable sending) {
    Runnable guarded =
        () -> {
          try {
            sending.run();
          } catch (RuntimeException | Error failure) {
            editor.show(MessageType.Error, editor.report(failure));
          }
        };
    var unused = outbox.schedule(guarded, millis, TimeUnit.MILLISECONDS);
  }

  /** A snapshot, and what beside its status should go out now. */
  private record Due(Snapshot snapshot, boolean diagnostics, boolean refresh) {}

  /** What is to be sent about one document, and what has been. */
  private final class Outlet {
    private Snapshot latest;
    private long graceEndNanos;
    private boolean trickling;
    private boolean refreshOwed;
    private @Nullable JsonObject sentStatus;
    private @Nullable PublishDiagnosticsParams sentDiagnostics;

    Outlet(Snapshot first) {
      latest = first;
    }

    synchronized void offer(Snapshot snapshot) {
      Stage before = latest.stage();
      latest = snapshot;
      refreshOwed = true;
      if (before == Stage.READING && snapshot.stage() != Stage.READING) {
        graceEndNanos = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(GRACE_MILLIS);
        later(GRACE_MILLIS, this::flush);
      }
      if (before != Stage.SEARCHING || snapshot.stage() != Stage.SEARCHING) {
        later(0, this::flush);
      } else if (!trickling) {
        trickling = true;
        later(TRICKLE_MILLIS, this::flush);
      }
    }

    private void flush() {
      Due due = takeDue();
      if (due.diagnostics()) {
        sendDiagnostics(due.snapshot());
      }
      sendStatus(due.snapshot());
      if (due.refresh() && due.snapshot().document().isCurrent()) {
        editor.refresh();
      }
    }

    private synchronized Due takeDue() {
      boolean overdue = latest.stage() != Stage.READING && System.nanoTime() - graceEndNanos >= 0;
      boolean ripe = overdue || !latest.busy();
      boolean refresh = refreshOwed && (ripe || latest.stage().isAfter(Stage.SEARCHING));
      refreshOwed &= !refresh;
      trickling = false;
      return new Due(latest, ripe, refresh);
    }

    private void sendDiagnostics(Snapshot snapshot) {
      Document document = snapshot.document();
      PublishDiagnosticsParams diagnostics =
          new PublishDiagnosticsParams(
              document.uri(), Diagnostics.of(snapshot), document.version());
      if (document.isCurrent() && !diagnostics.equals(sentDiagnostics)) {
        sentDiagnostics = diagnostics;
        editor.publish(diagnostics);
      }
    }

    private void sendStatus(Snapshot snapshot) {
      JsonObject status = StatusReports.of(snapshot);
      if (snapshot.document().isCurrent() && !status.equals(sentStatus)) {
        sentStatus = status;
        editor.sendStatus(status);
      }
    }
  }
}
