package dev.riddle.server.lsp;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Futures;
import dev.riddle.server.lsp.client.Failures;
import dev.riddle.server.lsp.client.RiddleClient;
import dev.riddle.solver.budget.DeepStack;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Connects the server to a pair of streams. */
public final class Stdio {
  private Stdio() {}

  /**
   * Serves on standard input and output for as long as the editor lives; returns the exit status.
   */
  public static int serve() {
    // A stray print would corrupt the protocol.
    System.setOut(System.err);
    WarmUp.start();
    return serve(System.in, new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
  }

  /** Loads the classes of a typical session, so that the launcher can record them. */
  public static void rehearse() {
    String request =
        "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}";
    String message = "Content-Length: " + request.length() + "\r\n\r\n" + request;
    serve(
        new ByteArrayInputStream(message.getBytes(StandardCharsets.UTF_8)),
        OutputStream.nullOutputStream());
    WarmUp.run();
  }

  static int serve(InputStream in, OutputStream out) {
    RiddleLanguageServer server = new RiddleLanguageServer();
    ExecutorService reader = Executors.newSingleThreadExecutor(DeepStack::newThread);
    Launcher<RiddleClient> launcher =
        new Launcher.Builder<RiddleClient>()
            .setLocalService(server)
            .setRemoteInterface(RiddleClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(reader)
            .setExceptionHandler(Stdio::errorOf)
            .create();
    server.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    // The reader's one thread comes to this when the input has ended.
    reader.execute(() -> server.stop(statusAfter(listening)));
    reader.shutdown();
    return server.awaitExit();
  }

  private static int statusAfter(Future<Void> listening) {
    try {
      Futures.getDone(listening);
      return 0;
    } catch (ExecutionException crash) {
      System.err.println(Failures.describe(Throwables.getRootCause(crash)));
      return 1;
    }
  }

  /** For what a handler throws before its work has left the thread that reads messages. */
  private static ResponseError errorOf(Throwable failure) {
    if (Throwables.getRootCause(failure) instanceof UnsupportedOperationException) {
      return new ResponseError(
          ResponseErrorCode.MethodNotFound, "Riddle does not offer this.", null);
    }
    return RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(failure);
  }
}
