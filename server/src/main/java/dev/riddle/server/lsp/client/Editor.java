package dev.riddle.server.lsp.client;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.services.LanguageClient;

/** The connected client, asked only for what it has said that it supports. */
public final class Editor {
  private final LanguageClient client;
  private final ClientCapabilities capabilities;

  public Editor(LanguageClient client, ClientCapabilities capabilities) {
    this.client = client;
    this.capabilities = capabilities;
  }

  public ClientCapabilities capabilities() {
    return capabilities;
  }

  /** Logs an unexpected failure with its stack, and returns what to tell the user. */
  public String report(Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    client.logMessage(new MessageParams(MessageType.Error, trace.toString()));
    return Failures.describe(failure);
  }
}
