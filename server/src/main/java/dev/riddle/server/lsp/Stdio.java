package dev.riddle.server.lsp;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageClient;

/** Connects the server to a pair of streams. */
public final class Stdio {
  private Stdio() {}

  /** Serves on standard input and output until told to exit; returns the exit status. */
  public static int serve() {
    // A stray print would corrupt the protocol.
    System.setOut(System.err);
    return serve(System.in, new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
  }

  static int serve(InputStream in, OutputStream out) {
    RiddleLanguageServer server = new RiddleLanguageServer();
    Launcher<LanguageClient> launcher =
        new Launcher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .create();
    server.connect(launcher.getRemoteProxy());
    var unused = launcher.startListening();
    return server.exitStatus().join();
  }
}
