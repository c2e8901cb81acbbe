package dev.riddle.language.syntax.grammar;

import dev.riddle.language.model.Relation;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Iteration;
import dev.riddle.language.syntax.ast.Name;
import dev.riddle.language.syntax.ast.Operator;
import dev.riddle.language.syntax.ast.Pattern;
import dev.riddle.language.syntax.xtext.tree.Blank;
import dev.riddle.language.syntax.xtext.tree.Brackets;
import dev.riddle.language.syntax.xtext.tree.Cardinality;
import dev.riddle.language.syntax.xtext.tree.Chain;
import dev.riddle.language.syntax.xtext.tree.Comparison;
import dev.riddle.language.syntax.xtext.tree.Conditional;
import dev.riddle.language.syntax.xtext.tree.Elements;
import dev.riddle.language.syntax.xtext.tree.Expression;
import dev.riddle.language.syntax.xtext.tree.Generator;
import dev.riddle.language.syntax.xtext.tree.Grid;
import dev.riddle.language.syntax.xtext.tree.Identifier;
import dev.riddle.language.syntax.xtext.tree.Index;
import dev.riddle.language.syntax.xtext.tree.Membership;
import dev.riddle.language.syntax.xtext.tree.Numeral;
import dev.riddle.language.syntax.xtext.tree.Parentheses;
import dev.riddle.language.syntax.xtext.tree.Placement;
import dev.riddle.language.syntax.xtext.tree.Range;
import dev.riddle.language.syntax.xtext.tree.Reference;
import dev.riddle.language.syntax.xtext.tree.Text;
import dev.riddle.language.syntax.xtext.tree.Truth;
import dev.riddle.language.syntax.xtext.tree.Unary;
import dev.riddle.language.syntax.xtext.tree.WholeDimension;
import dev.riddle.language.syntax.xtext.tree.util.TreeSwitch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Converts the EMF objects of an expression to the plain tree. */
final class ExpressionConverter extends TreeSwitch<Expr> {
  private static final int GRID_QUOTES = 3;
  private static final Map<String, Operator> OPERATORS = new HashMap<>();

  static {
    for (Operator operator : Operator.values()) {
      OPERATORS.put(operator.symbol(), operator);
    }
  }

  private final ObjectParser parser;
  private final Literals literals;

  ExpressionConverter(ObjectParser parser, Literals literals) {
    this.parser = parser;
    this.literals = literals;
  }

  Expr convert(Expression expression) {
    return doSwitch(expression);
  }

  @Nullable Expr convertIfPresent(@Nullable Expression expression) {
    return expression == null ? null : convert(expression);
  }

  List<Expr> convertAll(List<Expression> expressions) {
    return map(expressions, this::convert);
  }

  static <A, B> List<B> map(List<A> objects, Function<A, B> conversion) {
    List<B> converted = new ArrayList<>(objects.size());
    for (A object : objects) {
      converted.add(conversion.apply(object));
    }
    return List.copyOf(converted);
  }

  Name name(Identifier identifier) {
    return new Name(identifier.getText(), parser.spanOf(identifier));
  }

  String string(Text text) {
    return literals.string(text.getQuoted(), parser.spanOf(text));
  }

  Iteration iteration(dev.riddle.language.syntax.xtext.tree.Iteration iteration) {
    return new Iteration(
        map(iteration.getGenerators(), this::generator), convertIfPresent(iteration.getFilter()));
  }

  private Iteration.Generator generator(Generator generator) {
    return new Iteration.Generator(pattern(generator.getPattern()), convert(generator.getSource()));
  }

  private Pattern pattern(dev.riddle.language.syntax.xtext.tree.Pattern pattern) {
    if (pattern.getName() != null) {
      return new Pattern.Variable(name(pattern.getName()));
    }
    if (pattern.getParts().isEmpty()) {
      return new Pattern.Ignored(parser.spanOf(pattern));
    }
    return new Pattern.Parts(parser.spanOf(pattern), map(pattern.getParts(), this::pattern));
  }

  @Override
  public Expr caseNumeral(Numeral numeral) {
    Span span = parser.spanOf(numeral);
    return new Expr.IntegerLiteral(span, literals.integer(numeral.getDigits(), span));
  }

  @Override
  public Expr caseTruth(Truth truth) {
    return new Expr.BooleanLiteral(parser.spanOf(truth), truth.isValue());
  }

  @Override
  public Expr caseText(Text text) {
    return new Expr.StringLiteral(parser.spanOf(text), string(text));
  }

  @Override
  public Expr caseBlank(Blank blank) {
    return new Expr.Blank(parser.spanOf(blank));
  }

  @Override
  public Expr caseGrid(Grid grid) {
    Span span = parser.spanOf(grid);
    int start = span.start() + GRID_QUOTES;
    int end = Math.max(start, span.end() - GRID_QUOTES);
    return new Expr.GridLiteral(span, new Span(span.source(), start, end));
  }

  @Override
  public Expr caseReference(Reference reference) {
    Name name = name(reference.getName());
    if (!reference.isCall()) {
      return new Expr.Reference(name.span(), name);
    }
    Elements arguments = reference.getArguments();
    return new Expr.Call(
        parser.spanOf(reference),
        name,
        arguments.getIteration() == null
            ? convertAll(arguments.getItems())
            : List.of(comprehension(parser.spanOf(arguments), arguments)));
  }

  @Override
  public Expr caseBrackets(Brackets brackets) {
    Elements elements = brackets.getElements();
    return elements.getIteration() == null
        ? new Expr.ListLiteral(parser.spanOf(brackets), convertAll(elements.getItems()))
        : comprehension(parser.spanOf(brackets), elements);
  }

  private Expr comprehension(Span span, Elements elements) {
    return new Expr.Comprehension(
        span, convert(elements.getItems().get(0)), iteration(elements.getIteration()));
  }

  @Override
  public Expr caseParentheses(Parentheses parentheses) {
    return convert(parentheses.getInner());
  }

  @Override
  public Expr caseConditional(Conditional conditional) {
    return new Expr.Conditional(
        parser.spanOf(conditional),
        convert(conditional.getCondition()),
        convert(conditional.getWhenTrue()),
        convert(conditional.getWhenFalse()));
  }

  @Override
  public Expr caseChain(Chain chain) {
    return new Expr.Chain(
        parser.spanOf(chain),
        convertAll(chain.getOperands()),
        map(chain.getOperators(), symbol -> Objects.requireNonNull(OPERATORS.get(symbol))));
  }

  @Override
  public Expr caseUnary(Unary unary) {
    Expr.Prefix operator =
        switch (unary.getOperator()) {
          case "not" -> Expr.Prefix.NOT;
          case "-" -> Expr.Prefix.NEGATE;
          default -> Expr.Prefix.COMPLEMENT;
        };
    return new Expr.Unary(parser.spanOf(unary), operator, convert(unary.getOperand()));
  }

  @Override
  public Expr caseComparison(Comparison comparison) {
    return new Expr.Comparison(
        parser.spanOf(comparison),
        convertAll(comparison.getOperands()),
        map(comparison.getSigns(), ExpressionConverter::relation));
  }

  @Override
  public Expr caseCardinality(Cardinality cardinality) {
    return new Expr.Cardinality(
        parser.spanOf(cardinality),
        relation(cardinality.getKind()),
        convert(cardinality.getBound()),
        convert(cardinality.getList()));
  }

  private static Relation relation(String spelling) {
    return switch (spelling) {
      case "==", "exactly" -> Relation.EQUAL;
      case "<=", "most" -> Relation.AT_MOST;
      case ">=", "least" -> Relation.AT_LEAST;
      case "<" -> Relation.LESS;
      case ">" -> Relation.GREATER;
      default -> Relation.NOT_EQUAL;
    };
  }

  @Override
  public Expr caseMembership(Membership membership) {
    return new Expr.Membership(
        parser.spanOf(membership),
        convert(membership.getElement()),
        membership.isNegated(),
        convert(membership.getList()));
  }

  @Override
  public Expr casePlacement(Placement placement) {
    return new Expr.Placement(
        parser.spanOf(placement),
        convert(placement.getSubject()),
        placement.isNegated(),
        phrase(Objects.requireNonNullElse(placement.getPhrase(), "")),
        convertAll(placement.getObjects()));
  }

  private static Expr.Phrase phrase(String words) {
    return switch (words.replace(" ", "")) {
      case "at" -> Expr.Phrase.AT;
      case "between" -> Expr.Phrase.BETWEEN;
      case "nextto" -> Expr.Phrase.NEXT_TO;
      case "directlyleftof" -> Expr.Phrase.DIRECTLY_LEFT;
      case "directlyrightof" -> Expr.Phrase.DIRECTLY_RIGHT;
      case "somewhereleftof" -> Expr.Phrase.SOMEWHERE_LEFT;
      case "somewhererightof" -> Expr.Phrase.SOMEWHERE_RIGHT;
      default -> Expr.Phrase.SAME;
    };
  }

  @Override
  public Expr caseRange(Range range) {
    return new Expr.Range(parser.spanOf(range), convert(range.getFrom()), convert(range.getTo()));
  }

  @Override
  public Expr caseIndex(Index index) {
    return new Expr.Index(
        parser.spanOf(index), convert(index.getTarget()), convertAll(index.getSubscripts()));
  }

  @Override
  public Expr caseWholeDimension(WholeDimension star) {
    return new Expr.WholeDimension(parser.spanOf(star));
  }
}
