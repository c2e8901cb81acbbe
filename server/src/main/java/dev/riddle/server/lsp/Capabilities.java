package dev.riddle.server.lsp;

import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;

/** What the server advertises: exactly what works. */
final class Capabilities {
  private Capabilities() {}

  static ServerCapabilities offered() {
    ServerCapabilities offer = new ServerCapabilities();
    offer.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    return offer;
  }
}
