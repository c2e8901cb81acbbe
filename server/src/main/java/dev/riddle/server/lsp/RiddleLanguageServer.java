package dev.riddle.server.lsp;

import dev.riddle.server.lsp.client.Editor;
import dev.riddle.server.lsp.client.Requests;
import dev.riddle.server.lsp.document.Document;
import dev.riddle.server.lsp.document.Documents;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.jspecify.annotations.Nullable;

/**
 * Xtext's server without its workspace builder and its read and write locks: models are
 * independent, and every request works on an immutable version of one document.
 */
final class RiddleLanguageServer extends LanguageServerImpl {
  private final Documents documents = new Documents();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private volatile boolean shutDown;

  @SuppressWarnings("NullAway.Init") // The protocol begins with initialize.
  private Requests requests;

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Editor editor = new Editor(getLanguageClient(), params.getCapabilities());
    requests = new Requests(editor, threads);
    return CompletableFuture.completedFuture(new InitializeResult(Capabilities.offered()));
  }

  @Override
  public void initialized(InitializedParams params) {}

  @Override
  public Map<String, JsonRpcMethod> supportedMethods() {
    return ServiceEndpoints.getSupportedMethods(getClass());
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    documents.open(params.getTextDocument());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    var unused = documents.change(params);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents.close(params.getTextDocument().getUri());
  }

  /** Answers from the version that is current now; with null if the document is not open. */
  <T> CompletableFuture<@Nullable T> read(
      TextDocumentIdentifier id, Function<Document, @Nullable T> feature) {
    return documents
        .find(id.getUri())
        .map(document -> requests.run(document.newBudget(), () -> feature.apply(document)))
        .orElseGet(() -> CompletableFuture.completedFuture(null));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    threads.shutdown();
    exitStatus.complete(shutDown ? 0 : 1);
  }

  CompletableFuture<Integer> exitStatus() {
    return exitStatus;
  }
}
