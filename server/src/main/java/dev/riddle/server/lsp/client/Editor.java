package dev.riddle.server.lsp.client;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.riddle.server.lsp.document.Document;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowDocumentCapabilities;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The connected client, which is asked only for what it has said that it supports. */
public final class Editor {
  private final RiddleClient client;
  private final ClientCapabilities capabilities;
  private final boolean wantsNotifications;

  public Editor(RiddleClient client, InitializeParams params) {
    this.client = client;
    this.capabilities =
        Objects.requireNonNullElseGet(params.getCapabilities(), ClientCapabilities::new);
    this.wantsNotifications =
        params.getInitializationOptions() instanceof JsonObject options
            && new JsonPrimitive(true).equals(options.get("notifications"));
  }

  public ClientCapabilities capabilities() {
    return capabilities;
  }

  RiddleClient client() {
    return client;
  }

  public boolean refreshesLenses() {
    return workspace()
        .map(WorkspaceClientCapabilities::getCodeLens)
        .map(CodeLensWorkspaceCapabilities::getRefreshSupport)
        .orElse(false);
  }

  public boolean refreshesHints() {
    return workspace()
        .map(WorkspaceClientCapabilities::getInlayHint)
        .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
        .orElse(false);
  }

  public boolean expandsSnippets() {
    return Optional.ofNullable(capabilities.getTextDocument())
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem)
        .map(CompletionItemCapabilities::getSnippetSupport)
        .orElse(false);
  }

  public boolean nestsSymbols() {
    return Optional.ofNullable(capabilities.getTextDocument())
        .map(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  boolean createsProgress() {
    return window().map(WindowClientCapabilities::getWorkDoneProgress).orElse(false);
  }

  /** Has the client fetch its lenses and inlay hints again. */
  public void refresh() {
    if (refreshesLenses()) {
      var unused = client.refreshCodeLenses();
    }
    if (refreshesHints()) {
      var unused = client.refreshInlayHints();
    }
  }

  public void publish(PublishDiagnosticsParams diagnostics) {
    client.publishDiagnostics(diagnostics);
  }

  public void sendStatus(JsonObject status) {
    if (wantsNotifications) {
      client.status(status);
    }
  }

  public void sendListing(JsonObject listing) {
    if (wantsNotifications) {
      client.solutions(listing);
    }
  }

  /** Some clients make links of Markdown in a message, so users' text must not form one. */
  public void show(MessageType type, String message) {
    client.showMessage(new MessageParams(type, message.replace("](", "] (")));
  }

  /** Opens a file in the client, or else says where it is. */
  public void showFile(Path file) {
    boolean supported =
        window()
            .map(WindowClientCapabilities::getShowDocument)
            .map(ShowDocumentCapabilities::isSupport)
            .orElse(false);
    if (supported) {
      ShowDocumentParams params = new ShowDocumentParams(file.toUri().toString());
      params.setTakeFocus(true);
      var unused = client.showDocument(params);
    } else {
      show(MessageType.Info, "Written to " + file);
    }
  }

  /** An edit that a client which tracks versions will not apply to a later text. */
  public WorkspaceEdit editOf(Document document, List<TextEdit> edits) {
    boolean versioned =
        workspace()
            .map(WorkspaceClientCapabilities::getWorkspaceEdit)
            .map(WorkspaceEditCapabilities::getDocumentChanges)
            .orElse(false);
    if (!versioned) {
      return new WorkspaceEdit(Map.of(document.uri(), edits));
    }
    TextDocumentEdit edit =
        new TextDocumentEdit(
            new VersionedTextDocumentIdentifier(document.uri(), document.version()),
            edits.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList());
    return new WorkspaceEdit(List.of(Either.forLeft(edit)));
  }

  public void apply(String label, WorkspaceEdit edit) {
    var unused = client.applyEdit(new ApplyWorkspaceEditParams(edit, label));
  }

  /** Asks for the section {@code riddle}, if the client answers such questions. */
  public void fetchSettings(Consumer<JsonElement> receiver) {
    if (!workspace().map(WorkspaceClientCapabilities::getConfiguration).orElse(false)) {
      return;
    }
    ConfigurationItem section = new ConfigurationItem();
    section.setSection(Settings.SECTION);
    var unused =
        client
            .configuration(new ConfigurationParams(List.of(section)))
            .thenAccept(found -> receiver.accept(new Gson().toJsonTree(found.get(0))));
  }

  /** Logs an unexpected failure with its stack, and returns what to tell the user. */
  public String report(Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    client.logMessage(new MessageParams(MessageType.Error, trace.toString()));
    return Failures.describe(failure);
  }

  private Optional<WorkspaceClientCapabilities> workspace() {
    return Optional.ofNullable(capabilities.getWorkspace());
  }

  private Optional<WindowClientCapabilities> window() {
    return Optional.ofNullable(capabilities.getWindow());
  }
}
