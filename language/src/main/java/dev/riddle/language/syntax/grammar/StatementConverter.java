package dev.riddle.language.syntax.grammar;

import static dev.riddle.language.syntax.grammar.ExpressionConverter.map;

import dev.riddle.language.model.Statement;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Name;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.language.syntax.xtext.tree.Category;
import dev.riddle.language.syntax.xtext.tree.Declarator;
import dev.riddle.language.syntax.xtext.tree.Encodings;
import dev.riddle.language.syntax.xtext.tree.Enumeration;
import dev.riddle.language.syntax.xtext.tree.Identifier;
import dev.riddle.language.syntax.xtext.tree.Labelled;
import dev.riddle.language.syntax.xtext.tree.Let;
import dev.riddle.language.syntax.xtext.tree.Loop;
import dev.riddle.language.syntax.xtext.tree.Param;
import dev.riddle.language.syntax.xtext.tree.Puzzle;
import dev.riddle.language.syntax.xtext.tree.Text;
import dev.riddle.language.syntax.xtext.tree.Using;
import dev.riddle.language.syntax.xtext.tree.Var;
import dev.riddle.language.syntax.xtext.tree.util.TreeSwitch;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Converts the EMF objects of a statement to the plain tree. */
final class StatementConverter extends TreeSwitch<Stmt> {
  private final ObjectParser parser;
  private final ExpressionConverter expressions;

  StatementConverter(ObjectParser parser, ExpressionConverter expressions) {
    this.parser = parser;
    this.expressions = expressions;
  }

  @Override
  public Stmt caseParam(Param param) {
    return new Stmt.Param(
        parser.spanOf(param),
        expressions.name(param.getName()),
        expressions.convert(param.getValue()));
  }

  @Override
  public Stmt caseLet(Let let) {
    Name name = expressions.name(let.getName());
    Expr value = expressions.convert(let.getValue());
    return let.isFunction()
        ? new Stmt.Function(parser.spanOf(let), name, names(let.getParameters()), value)
        : new Stmt.Let(parser.spanOf(let), name, value);
  }

  @Override
  public Stmt caseEnumeration(Enumeration enumeration) {
    return new Stmt.Enumeration(
        parser.spanOf(enumeration),
        expressions.name(enumeration.getName()),
        names(enumeration.getMembers()));
  }

  @Override
  public Stmt caseVar(Var declaration) {
    return new Stmt.Var(
        parser.spanOf(declaration),
        declaration.isAux(),
        map(declaration.getDeclarators(), this::declarator),
        expressions.convert(declaration.getDomain()),
        encodings(declaration.getUsing()));
  }

  private Stmt.Declarator declarator(Declarator declarator) {
    return new Stmt.Declarator(
        parser.spanOf(declarator),
        expressions.name(declarator.getName()),
        expressions.convertAll(declarator.getIndexSets()));
  }

  @Override
  public Stmt casePuzzle(Puzzle puzzle) {
    return new Stmt.Puzzle(
        parser.spanOf(puzzle),
        expressions.name(puzzle.getName()),
        expressions.convert(puzzle.getPositions()),
        map(puzzle.getCategories(), this::category));
  }

  private Stmt.Category category(Category category) {
    return new Stmt.Category(
        parser.spanOf(category), expressions.name(category.getName()), names(category.getItems()));
  }

  @Override
  public Stmt caseLabelled(Labelled statement) {
    Span span = parser.spanOf(statement);
    Text label = statement.getLabel();
    int keywordEnd = Math.min(span.end(), span.start() + statement.getKind().length());
    return new Stmt.Labelled(
        span,
        label == null
            ? new Span(span.source(), span.start(), keywordEnd)
            : span.through(parser.spanOf(label)),
        Statement.Kind.valueOf(statement.getKind().toUpperCase(Locale.ROOT)),
        label == null ? null : expressions.string(label),
        expressions.convert(statement.getBody()),
        expressions.convertIfPresent(statement.getWeight()),
        encodings(statement.getUsing()));
  }

  @Override
  public Stmt caseLoop(Loop loop) {
    return new Stmt.For(
        parser.spanOf(loop),
        expressions.iteration(loop.getIteration()),
        map(loop.getBody(), this::doSwitch));
  }

  @Override
  public Stmt caseUsing(Using using) {
    return new Stmt.Using(parser.spanOf(using), encodings(using.getUsing()));
  }

  private List<Name> encodings(@Nullable Encodings encodings) {
    return encodings == null ? List.of() : names(encodings.getNames());
  }

  private List<Name> names(List<Identifier> identifiers) {
    return map(identifiers, expressions::name);
  }
}
