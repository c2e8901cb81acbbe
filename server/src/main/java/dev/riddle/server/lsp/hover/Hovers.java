package dev.riddle.server.lsp.hover;

import dev.riddle.language.compile.Provenance;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Name;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.language.syntax.names.Occurrence;
import dev.riddle.server.lsp.document.Document;
import dev.riddle.server.lsp.document.Statements;
import dev.riddle.server.lsp.live.Session;
import dev.riddle.server.lsp.live.Stage;
import dev.riddle.server.lsp.view.Page;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/**
 * Picks the hover for a position. It waits for the live analysis only briefly, and only if needed.
 */
public final class Hovers {
  /** How long a hover may wait for one stage of the analysis. */
  static final Duration PATIENCE = Duration.ofMillis(250);

  private Hovers() {}

  public static @Nullable Hover at(Session session, Position position) {
    Document document = session.document();
    int offset = document.offsetAt(position);
    return document
        .parsed()
        .names()
        .at(offset)
        .flatMap(name -> onName(session, name))
        .or(() -> onHead(session, offset))
        .or(() -> onPhrase(session, offset))
        .orElse(null);
  }

  private static Optional<Hover> onName(Session session, Occurrence name) {
    return NameHovers.of(session, name).map(page -> page.over(name.name().span()));
  }

  private static Optional<Hover> onHead(Session session, int offset) {
    return Statements.at(session.document(), offset)
        .flatMap(
            statement ->
                headOf(statement)
                    .filter(head -> head.touches(offset))
                    .map(head -> StatementHovers.of(session, statement, head).over(head)));
  }

  private static Optional<Span> headOf(Stmt statement) {
    if (statement instanceof Stmt.Labelled labelled) {
      return Optional.of(labelled.head());
    }
    if (statement instanceof Stmt.Puzzle puzzle) {
      return Optional.of(keywords(statement, puzzle.name()));
    }
    if (statement instanceof Stmt.Var var) {
      return var.declarators().stream().findFirst().map(first -> keywords(statement, first.name()));
    }
    return Optional.empty();
  }

  private static Span keywords(Stmt statement, Name first) {
    Span span = statement.span();
    int length = Math.max(0, first.span().start() - span.start());
    String words = span.source().text().substring(span.start(), span.start() + length);
    return new Span(span.source(), span.start(), span.start() + words.stripTrailing().length());
  }

  private static Optional<Hover> onPhrase(Session session, int offset) {
    if (Statements.at(session.document(), offset).isEmpty()) {
      return Optional.empty();
    }
    Provenance sizes = session.await(Stage.COMPILING, PATIENCE).sizes();
    if (sizes == null) {
      return Optional.empty();
    }
    return sizes
        .phraseAt(offset)
        .map(phrase -> SizeSections.add(new Page().quote(phrase), sizes, phrase).over(phrase));
  }
}
