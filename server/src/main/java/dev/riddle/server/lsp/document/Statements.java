package dev.riddle.server.lsp.document;

import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.language.syntax.ast.Trees;
import java.util.Optional;

/** Finds statements by position. */
public final class Statements {
  private Statements() {}

  /** The innermost statement at an offset; where two touch, the later one. */
  public static Optional<Stmt> at(Document document, int offset) {
    return Trees.statements(document.parsed().model().statements()).stream()
        .filter(statement -> statement.span().touches(offset))
        .reduce((earlier, later) -> later);
  }
}
