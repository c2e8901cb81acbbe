package dev.riddle.server.lsp;

import dev.riddle.server.lsp.client.CommandName;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ServerCapabilities;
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
    return offer;
  }

  private static ExecuteCommandOptions commands() {
    ExecuteCommandOptions commands =
        new ExecuteCommandOptions(
            Arrays.stream(CommandName.values()).map(CommandName::id).toList());
    commands.setWorkDoneProgress(true);
    return commands;
  }
}
