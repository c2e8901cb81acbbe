package dev.riddle.server.lsp.document;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;

/** The newest version of each open document. */
public final class Documents {
  private final Map<String, Document> open = new ConcurrentHashMap<>();

  public Document open(TextDocumentItem item) {
    return store(new Document(item.getUri(), item.getVersion(), item.getText()));
  }

  /** The new version; empty if the document is not open. */
  public Optional<Document> change(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier id = params.getTextDocument();
    return find(id.getUri())
        .map(
            old -> {
              int version = Objects.requireNonNullElse(id.getVersion(), old.version() + 1);
              return store(old.edited(version, params.getContentChanges()));
            });
  }

  private Document store(Document document) {
    Optional.ofNullable(open.put(document.uri(), document)).ifPresent(Document::retire);
    return document;
  }

  public void close(String uri) {
    Optional.ofNullable(open.remove(uri)).ifPresent(Document::retire);
  }

  public Set<String> uris() {
    return Set.copyOf(open.keySet());
  }

  private Optional<Document> find(String uri) {
    return Optional.ofNullable(open.get(uri));
  }
}
