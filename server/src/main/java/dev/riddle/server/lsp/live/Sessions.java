package dev.riddle.server.lsp.live;

import dev.riddle.server.lsp.client.Fields;
import dev.riddle.server.lsp.client.Requests;
import dev.riddle.server.lsp.client.Settings;
import dev.riddle.server.lsp.document.Document;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.eclipse.lsp4j.MessageType;
import org.jspecify.annotations.Nullable;

/** The current session of each open document. */
public final class Sessions {
  private final Requests requests;
  private final Consumer<Snapshot> listener;
  private final Map<String, Session> current = new ConcurrentHashMap<>();
  private Settings settings = Settings.STANDARD;

  /** The listener hears of each snapshot of a current session, and must not block. */
  public Sessions(Requests requests, Consumer<Snapshot> listener) {
    this.requests = requests;
    this.listener = listener;
  }

  public Optional<Session> find(String uri) {
    return Optional.ofNullable(current.get(uri));
  }

  /** Ends the work on the document's earlier version, and begins with this one. */
  public synchronized void start(Document document) {
    Optional<Session> old = find(document.uri());
    old.ifPresent(Session::retire);
    Executor lane = old.map(Session::lane).orElseGet(requests::newLane);
    Session session = new Session(document, settings, requests, lane, listener);
    current.put(document.uri(), session);
    session.startRound(settings.liveSolving());
  }

  public synchronized void close(String uri) {
    Optional.ofNullable(current.remove(uri)).ifPresent(Session::retire);
  }

  /** Takes new settings, and starts over if they differ. */
  public synchronized void configure(@Nullable Object json) {
    Settings updated =
        settings.updated(
            new Fields(json), complaint -> requests.editor().show(MessageType.Warning, complaint));
    if (!updated.equals(settings)) {
      settings = updated;
      List.copyOf(current.values()).forEach(session -> start(session.document()));
    }
  }
}
