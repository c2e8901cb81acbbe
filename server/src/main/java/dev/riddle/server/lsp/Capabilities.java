package dev.riddle.server.lsp;

import dev.riddle.server.lsp.client.CommandName;
import dev.riddle.server.lsp.text.SemanticColors;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;

/** What the server advertises: exactly what works. */
final class Capabilities {
  private Capabilities() {}

  static ServerCapabilities offered() {
    ServerCapabilities offer = new ServerCapabilities();
    offer.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    offer.setHoverProvider(true);
    offer.setInlayHintProvider(true);
    offer.setCodeLensProvider(new CodeLensOptions(false));
    offer.setCodeActionProvider(
        new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite)));
    offer.setExecuteCommandProvider(commands());
    offerTextFeatures(offer);
    return offer;
  }

  private static void offerTextFeatures(ServerCapabilities offer) {
    offer.setCompletionProvider(new CompletionOptions());
    offer.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
    offer.setDefinitionProvider(true);
    offer.setReferencesProvider(true);
    offer.setDocumentHighlightProvider(true);
    offer.setRenameProvider(new RenameOptions(true));
    offer.setDocumentSymbolProvider(true);
    offer.setFoldingRangeProvider(true);
    offer.setDocumentFormattingProvider(true);
    offer.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(SemanticColors.legend(), true));
  }

  private static ExecuteCommandOptions commands() {
    ExecuteCommandOptions commands =
        new ExecuteCommandOptions(
            Arrays.stream(CommandName.values()).map(CommandName::id).toList());
    commands.setWorkDoneProgress(true);
    return commands;
  }
}
