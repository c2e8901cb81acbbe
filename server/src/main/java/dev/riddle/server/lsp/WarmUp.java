package dev.riddle.server.lsp;

import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.server.lsp.client.RiddleClient;
import dev.riddle.server.lsp.document.Ranges;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.DeepStack;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;

/**
 * Takes a small model through a server of its own while the editor is still connecting, so that the
 * classes are loaded and the hot code is compiled by the time of the first edits.
 */
final class WarmUp {
  private static final Duration LONGEST = Duration.ofSeconds(2);
  private static final TextDocumentIdentifier DOCUMENT =
      new TextDocumentIdentifier("untitled:warm-up");
  private static final int ROUNDS = 12;
  private static final String MODEL =
      """
      let given = \"""
        1 . . .
        . . 2 .
        . 3 . .
        . . . 4
      \""";
      var cell[1..4, 1..4]: 1..4;
      var lit[1..6, 1..6]: bool;
      puzzle place in 1..3 { kind: A, B, C; }
      for line in [rows(cell), columns(cell), blocks(cell, 2, 2)], part in line {
        rule "different": distinct(part);
      }
      for r in 1..4, c in 1..4 if given[r, c] != _ { hint cell[r, c] == given[r, c]; }
      for i in 1..6 { rule exactly 1 of lit[i, *] and at most 1 of lit[*, i]; }
      for line in diagonals(lit) { rule at most 1 of line; }
      hint A is next to B or C is at 1;
      hint lit[1, 2] -> A is somewhere left of C;
      show who(kind, A);
      """;

  private WarmUp() {}

  static void start() {
    DeepStack.newThread(WarmUp::run).start();
  }

  /** Returns the last lenses, which show how far it came. */
  static List<? extends CodeLens> run() {
    RiddleLanguageServer server = new RiddleLanguageServer();
    server.connect(deafClient());
    server.initialize(new InitializeParams()).join();
    Budget clock = Budget.standard().withTimeout(LONGEST);
    List<? extends CodeLens> lenses = round(server);
    for (int done = 1; done < ROUNDS && !clock.isSpent(); done++) {
      lenses = round(server);
    }
    server.exit();
    server.awaitExit();
    return lenses;
  }

  private static List<? extends CodeLens> round(RiddleLanguageServer server) {
    server.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(DOCUMENT.getUri(), "riddle", 1, MODEL)));
    Source source = new Source(DOCUMENT.getUri(), MODEL);
    Position rule = Ranges.positionAt(source, MODEL.indexOf("rule"));
    Range everything = Ranges.of(new Span(source, 0, MODEL.length()));
    server.inlayHint(new InlayHintParams(DOCUMENT, everything)).join();
    server.hover(new HoverParams(DOCUMENT, rule)).join();
    server.completion(new CompletionParams(DOCUMENT, rule)).join();
    return server.codeLens(new CodeLensParams(DOCUMENT)).join();
  }

  private static RiddleClient deafClient() {
    Class<?>[] interfaces = {RiddleClient.class};
    return (RiddleClient)
        Proxy.newProxyInstance(
            WarmUp.class.getClassLoader(), interfaces, (client, method, arguments) -> null);
  }
}
