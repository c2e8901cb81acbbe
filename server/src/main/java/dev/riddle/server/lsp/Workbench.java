package dev.riddle.server.lsp;

import dev.riddle.server.lsp.client.Editor;
import dev.riddle.server.lsp.client.Requests;
import dev.riddle.server.lsp.command.Commands;
import dev.riddle.server.lsp.command.Listings;
import dev.riddle.server.lsp.document.Documents;
import dev.riddle.server.lsp.live.Session;
import dev.riddle.server.lsp.live.Sessions;
import dev.riddle.server.lsp.live.Snapshot;
import dev.riddle.server.lsp.live.Stage;
import dev.riddle.server.lsp.view.Publisher;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Function;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.jspecify.annotations.Nullable;

/** The parts of a running server, put together once the client has said what it supports. */
final class Workbench {
  /** A client that can be told to ask again later should not show an old answer for long. */
  private static final Duration PATIENCE_WITH_REFRESH = Duration.ofMillis(500);

  private static final Duration PATIENCE_WITHOUT_REFRESH = Duration.ofSeconds(3);

  private final Documents documents = new Documents();
  private final Editor editor;
  private final Requests requests;
  private final Publisher publisher;
  private final Sessions sessions;
  private final Commands commands;

  Workbench(Editor editor, Executor threads, ScheduledExecutorService outbox) {
    this.editor = editor;
    this.requests = new Requests(editor, threads);
    this.publisher = new Publisher(editor, outbox);
    this.sessions = new Sessions(requests, publisher::announce);
    this.commands =
        new Commands(editor, sessions, requests, new Listings(editor, requests, outbox));
  }

  Editor editor() {
    return editor;
  }

  Commands commands() {
    return commands;
  }

  void configure(@Nullable Object settings) {
    sessions.configure(settings);
  }

  void fetchSettings() {
    editor.fetchSettings(sessions::configure);
  }

  void open(TextDocumentItem item) {
    sessions.start(documents.open(item));
  }

  void change(DidChangeTextDocumentParams params) {
    documents.change(params).ifPresent(sessions::start);
  }

  void close(String uri) {
    documents.close(uri);
    sessions.close(uri);
    publisher.withdraw(uri);
  }

  /** Stops all work on the open documents, and sends nothing more about them. */
  void endWork() {
    for (String uri : documents.uris()) {
      documents.close(uri);
      sessions.close(uri);
    }
  }

  /** Answers from the version that is current now; with null if the document is not open. */
  <T> CompletableFuture<@Nullable T> ask(
      TextDocumentIdentifier id, Function<Session, @Nullable T> feature) {
    return sessions
        .find(id.getUri())
        .map(session -> requests.run(session.newBudget(), () -> feature.apply(session)))
        .orElseGet(() -> CompletableFuture.completedFuture(null));
  }

  Snapshot forLenses(Session session) {
    return session.await(Stage.SEARCHING, patience(editor.refreshesLenses()));
  }

  Snapshot forHints(Session session) {
    return session.await(Stage.EXPLAINING, patience(editor.refreshesHints()));
  }

  private static Duration patience(boolean refreshes) {
    return refreshes ? PATIENCE_WITH_REFRESH : PATIENCE_WITHOUT_REFRESH;
  }
}
