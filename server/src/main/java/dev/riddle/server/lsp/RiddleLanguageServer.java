package dev.riddle.server.lsp;

import com.google.gson.JsonObject;
import dev.riddle.server.lsp.action.CodeActions;
import dev.riddle.server.lsp.client.Editor;
import dev.riddle.server.lsp.client.Failures;
import dev.riddle.server.lsp.client.RiddleClient;
import dev.riddle.server.lsp.document.Document;
import dev.riddle.server.lsp.hover.Hovers;
import dev.riddle.server.lsp.live.Session;
import dev.riddle.server.lsp.text.SemanticColors;
import dev.riddle.server.lsp.text.Structure;
import dev.riddle.server.lsp.text.Typing;
import dev.riddle.server.lsp.text.Usages;
import dev.riddle.server.lsp.view.CodeLenses;
import dev.riddle.server.lsp.view.InlayHints;
import dev.riddle.solver.budget.DeepStack;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.jspecify.annotations.Nullable;

/**
 * Hands each message to its feature. A request works on the version that was current when it came.
 */
final class RiddleLanguageServer extends WorkspacelessServer {
  private final ExecutorService threads = Executors.newCachedThreadPool(DeepStack::newThread);
  private final ScheduledExecutorService outbox =
      new ScheduledThreadPoolExecutor(
          1, DeepStack::newThread, new ThreadPoolExecutor.DiscardPolicy());
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private volatile @Nullable Workbench workbench;
  private volatile boolean shutDown;

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Editor editor = new Editor((RiddleClient) getLanguageClient(), params);
    workbench = new Workbench(editor, threads, outbox);
    workbench().configure(params.getInitializationOptions());
    if (params.getProcessId() != null) {
      ParentWatcher.watch(params.getProcessId(), () -> stop(0));
    }
    return CompletableFuture.completedFuture(
        new InitializeResult(Capabilities.offered(), new ServerInfo("Riddle")));
  }

  @Override
  public void initialized(InitializedParams params) {
    workbench().fetchSettings();
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    if (params != null
        && params.getSettings() instanceof JsonObject settings
        && !settings.isEmpty()) {
      workbench().configure(settings);
    } else {
      workbench().fetchSettings();
    }
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    workbench().open(params.getTextDocument());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    workbench().change(params);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    workbench().close(params.getTextDocument().getUri());
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return ask(params.getTextDocument(), session -> Hovers.at(session, params.getPosition()));
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return ask(params.getTextDocument(), session -> CodeLenses.of(workbench().forLenses(session)));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return ask(
        params.getTextDocument(),
        session -> InlayHints.of(workbench().forHints(session), params.getRange()));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return ask(
        params.getTextDocument(), session -> CodeActions.of(workbench().editor(), session, params));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return read(
        params.getTextDocument(),
        document -> Typing.complete(workbench().editor(), document, params.getPosition()));
  }

  @Override
  public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return read(
        params.getTextDocument(), document -> Typing.signature(document, params.getPosition()));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return read(
        params.getTextDocument(), document -> Usages.definition(document, params.getPosition()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return read(params.getTextDocument(), document -> Usages.references(document, params));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return read(
        params.getTextDocument(), document -> Usages.highlights(document, params.getPosition()));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return read(
        params.getTextDocument(), document -> Usages.prepareRename(document, params.getPosition()));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return read(
        params.getTextDocument(),
        document -> Usages.rename(workbench().editor(), document, params));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return read(
        params.getTextDocument(), document -> Structure.outline(workbench().editor(), document));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return read(params.getTextDocument(), Structure::folds);
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return read(params.getTextDocument(), Structure::format);
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return read(params.getTextDocument(), SemanticColors::of);
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    return workbench().commands().execute(params);
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    workbench().commands().cancel(params);
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    endWork();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    stop(shutDown ? 0 : 1);
  }

  void stop(int status) {
    exitStatus.complete(status);
  }

  /** Waits until the server is to stop, ends its work, and returns the exit status. */
  int awaitExit() {
    int status = exitStatus.join();
    endWork();
    threads.shutdown();
    outbox.shutdown();
    return status;
  }

  private void endWork() {
    Optional.ofNullable(workbench).ifPresent(Workbench::endWork);
  }

  /** For a feature that needs only the text. */
  private <T> CompletableFuture<T> read(
      TextDocumentIdentifier id, Function<Document, @Nullable T> feature) {
    return ask(id, session -> feature.apply(session.document()));
  }

  private <T> CompletableFuture<T> ask(
      TextDocumentIdentifier id, Function<Session, @Nullable T> feature) {
    return workbench().ask(id, feature);
  }

  private Workbench workbench() {
    return Optional.ofNullable(workbench).orElseThrow(Failures::notInitialized);
  }
}
