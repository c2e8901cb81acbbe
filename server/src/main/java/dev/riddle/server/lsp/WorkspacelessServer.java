package dev.riddle.server.lsp;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.xtext.ide.server.LanguageServerImpl;

/**
 * Xtext's server without its workspace builder and its read and write locks, and without the
 * requests that need them. Models are independent, so only the open ones matter.
 */
abstract class WorkspacelessServer extends LanguageServerImpl {
  @Override
  public final Map<String, JsonRpcMethod> supportedMethods() {
    return ServiceEndpoints.getSupportedMethods(getClass());
  }

  @Override
  public final void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}

  @Override
  public final void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {}

  @Override
  public final void setTrace(SetTraceParams params) {}

  @Override
  public final CompletableFuture<CodeLens> resolveCodeLens(CodeLens lens) {
    return CompletableFuture.completedFuture(lens);
  }

  @Override
  public final CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    throw new UnsupportedOperationException();
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> rangeFormatting(
      DocumentRangeFormattingParams params) {
    throw new UnsupportedOperationException();
  }
}
