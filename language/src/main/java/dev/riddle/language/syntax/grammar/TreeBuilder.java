package dev.riddle.language.syntax.grammar;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Source;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Model;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.language.syntax.token.Token;
import dev.riddle.language.syntax.xtext.tree.Expression;
import dev.riddle.solver.budget.Budget;
import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.RecognitionException;

/** Builds the plain tree of tokens that a {@link Recognizer} has accepted. */
public final class TreeBuilder {
  private final Source source;
  private final TokenFeed feed;
  private final ObjectParser parser;
  private final ExpressionConverter expressions;

  /** Malformed numbers and strings are added to {@code errors}. */
  public TreeBuilder(Source source, List<Token> tokens, Budget budget, List<Diagnostic> errors) {
    this.source = source;
    this.feed = new TokenFeed(tokens, budget);
    this.parser = new ObjectParser(source, feed);
    this.expressions = new ExpressionConverter(parser, new Literals(budget, errors));
  }

  /** Converts each statement as soon as it is parsed, so few EMF objects are alive at a time. */
  public Model model() {
    StatementConverter converter = new StatementConverter(parser, expressions);
    List<Stmt> statements = new ArrayList<>();
    try {
      while (feed.LA(1) != ObjectParser.EOF) {
        statements.add(converter.doSwitch(parser.ruleStatement()));
        parser.forget();
      }
    } catch (RecognitionException e) {
      throw ObjectParser.unexpected(e);
    }
    return new Model(source, List.copyOf(statements));
  }

  public Expr expression() {
    try {
      return expressions.convert((Expression) parser.ruleExpression());
    } catch (RecognitionException e) {
      throw ObjectParser.unexpected(e);
    }
  }
}
