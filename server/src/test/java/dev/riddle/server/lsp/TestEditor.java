package dev.riddle.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Assertions;

/** An editor that drives the real server over JSON-RPC, with no workspace. */
public final class TestEditor implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 120;

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Inbox inbox = new Inbox();
  private final OutputStream toServer;
  private final OutputStream toEditor;
  private final LanguageServer server;
  private final Future<Integer> exitStatus;
  private final ServerCapabilities offer;
  private int buffers;

  /** An editor that supports all that the server can use. */
  public TestEditor() {
    this(fullCapabilities(), Map.of());
  }

  public TestEditor(ClientCapabilities capabilities, Map<String, Object> settings) {
    Pipe up = openPipe();
    Pipe down = openPipe();
    toServer = Channels.newOutputStream(up.sink());
    toEditor = Channels.newOutputStream(down.sink());
    exitStatus = threads.submit(() -> Stdio.serve(Channels.newInputStream(up.source()), toEditor));
    Launcher<LanguageServer> launcher =
        new Launcher.Builder<LanguageServer>()
            .setLocalService(inbox)
            .setRemoteInterface(LanguageServer.class)
            .setInput(Channels.newInputStream(down.source()))
            .setOutput(toServer)
            .setExecutorService(threads)
            .create();
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    offer = initialize(capabilities, settings);
  }

  private static Pipe openPipe() {
    try {
      return Pipe.open();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ServerCapabilities initialize(
      ClientCapabilities capabilities, Map<String, Object> settings) {
    Map<String, Object> options = new HashMap<>(Map.of("notifications", true, "timeLimit", 600));
    options.putAll(settings);
    InitializeParams params = new InitializeParams();
    params.setCapabilities(capabilities);
    params.setInitializationOptions(options);
    InitializeResult result = await(server.initialize(params));
    server.initialized(new InitializedParams());
    return result.getCapabilities();
  }

  public static ClientCapabilities fullCapabilities() {
    return new Gson()
        .fromJson(
            """
            {"workspace": {"applyEdit": true, "workspaceEdit": {"documentChanges": true},
                           "codeLens": {"refreshSupport": true},
                           "inlayHint": {"refreshSupport": true}},
             "window": {"workDoneProgress": true, "showDocument": {"support": true}},
             "textDocument": {"completion": {"completionItem": {"snippetSupport": true}},
                              "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
                              "hover": {"contentFormat": ["markdown"]}}}
            """,
            ClientCapabilities.class);
  }

  /** The answer; a request that failed throws its {@code ResponseErrorException}. */
  public static <T> T await(Future<T> answer) {
    try {
      return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError("the server did not answer", e);
    }
  }

  /** The error with which the server refuses a request. */
  public static ResponseError refusal(Runnable request) {
    return Assertions.assertThrows(ResponseErrorException.class, request::run).getResponseError();
  }

  /** Opens an untitled buffer. A {@code ‸} in the text is taken out and becomes its cursor. */
  public TestBuffer open(String text) {
    buffers++;
    return open("untitled:Untitled-" + buffers, text);
  }

  public TestBuffer open(String uri, String text) {
    return new TestBuffer(this, uri, text);
  }

  public LanguageServer server() {
    return server;
  }

  public TextDocumentService text() {
    return server.getTextDocumentService();
  }

  public ServerCapabilities offer() {
    return offer;
  }

  public Inbox inbox() {
    return inbox;
  }

  /** Also fails the test if the server has logged an internal error. */
  @Override
  public void close() throws IOException {
    await(server.shutdown());
    server.exit();
    assertThat(await(exitStatus)).isZero();
    toServer.close();
    toEditor.close();
    threads.shutdown();
    assertThat(inbox.all(Inbox.Log.class)).isEmpty();
  }
}
