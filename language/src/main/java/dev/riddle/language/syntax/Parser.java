package dev.riddle.language.syntax;

import dev.riddle.language.source.Source;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.solver.budget.Budget;

/** Reads models and expressions. Any number of threads may use it at once. */
public final class Parser {
  private Parser() {}

  /** Parses a model, and checks all that its text alone shows. */
  public static ParsedModel parse(Source source, Budget budget) {
    throw new UnsupportedOperationException();
  }

  /**
   * Parses a lone expression, without resolving its names.
   *
   * @throws ModelException if it has a syntax error
   */
  public static Expr parseExpression(Source source, Budget budget) {
    throw new UnsupportedOperationException();
  }
}
