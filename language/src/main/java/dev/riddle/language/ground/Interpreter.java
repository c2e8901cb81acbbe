package dev.riddle.language.ground;

import dev.riddle.language.ground.builtin.Builtins;
import dev.riddle.language.ground.operation.Arithmetic;
import dev.riddle.language.ground.operation.Comparison;
import dev.riddle.language.ground.operation.Containment;
import dev.riddle.language.ground.operation.Indexing;
import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.operation.Placement;
import dev.riddle.language.ground.operation.Ranges;
import dev.riddle.language.ground.operation.Selection;
import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.ground.value.ListBuilder;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Values;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Domain;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Term;
import dev.riddle.language.source.Spelling;
import dev.riddle.language.syntax.ast.Builtin;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Name;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions: to nodes over unknowns while grounding, and to constants in a show. */
final class Interpreter implements Expr.Visitor<Value> {
  private final Context context;
  private final Names names;
  private final @Nullable Solved solved;
  private final GridCells cells;
  private final Calls calls;
  private Scope scope = Scope.TOP;

  /** With {@code solved}, each unknown that a name leads to is replaced by its value. */
  Interpreter(Context context, Names names, @Nullable Solved solved) {
    this.context = context;
    this.names = names;
    this.solved = solved;
    this.cells = new GridCells(context);
    this.calls = new Calls(this, context, cells);
  }

  Context context() {
    return context;
  }

  GridCells cells() {
    return cells;
  }

  Value evaluate(Expr expr, Scope inner) {
    context.spend(1);
    Scope outer = scope;
    scope = inner;
    try {
      return expr.accept(this);
    } finally {
      scope = outer;
    }
  }

  Operand operand(Expr expr, Scope inner) {
    return new Operand(evaluate(expr, inner), expr.span());
  }

  /** A let or an argument acts as if substituted, so its mistakes wait until it is used. */
  Meaning deferred(Expr expr, Scope inner) {
    try {
      return new Meaning.Plain(evaluate(expr, inner));
    } catch (Failure failure) {
      return new Meaning.Broken(failure);
    }
  }

  private Operand operand(Expr expr) {
    return operand(expr, scope);
  }

  private List<Operand> operands(List<Expr> exprs) {
    List<Operand> operands = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      operands.add(operand(expr));
    }
    return operands;
  }

  @Override
  public Value visit(Expr.IntegerLiteral expr) {
    return Value.Int.of(context.checked(expr.value()));
  }

  @Override
  public Value visit(Expr.BooleanLiteral expr) {
    return Value.Bool.of(expr.value());
  }

  @Override
  public Value visit(Expr.StringLiteral expr) {
    return Value.Symbol.of(new Datum.Text(Normalizer.normalize(expr.value(), Normalizer.Form.NFC)));
  }

  @Override
  public Value visit(Expr.Blank expr) {
    return Value.Symbol.of(new Datum.Blank());
  }

  @Override
  public Value visit(Expr.GridLiteral expr) {
    return cells.valueOf(expr);
  }

  @Override
  public Value visit(Expr.Reference expr) {
    Name name = expr.name();
    Meaning meaning = meaningOf(name);
    if (meaning instanceof Meaning.Plain plain) {
      return solved == null ? cells.reading(plain.value()) : solved.valueOf(plain.value());
    } else if (meaning instanceof Meaning.Broken broken) {
      throw broken.failure();
    } else if (meaning == null && builtin(name) == Builtin.BOOL) {
      return new Value.Type(new Domain.Bool());
    }
    throw new Failure(name.span(), "'" + name.text() + "' is a function, and must be called");
  }

  @Override
  public Value visit(Expr.Call expr) {
    Name name = expr.function();
    Meaning meaning = meaningOf(name);
    if (meaning == null) {
      return Builtins.call(builtin(name), expr, operands(expr.arguments()), context);
    }
    if (!(meaning instanceof Meaning.Closure function)) {
      throw new Failure(name.span(), "'" + name.text() + "' is not a function");
    }
    List<Meaning> arguments = new ArrayList<>(expr.arguments().size());
    for (Expr argument : expr.arguments()) {
      arguments.add(deferred(argument, scope));
    }
    return calls.call(function, arguments, expr.span());
  }

  private @Nullable Meaning meaningOf(Name name) {
    Meaning local = scope.find(name.text());
    return local != null ? local : names.find(name);
  }

  /** The parser has resolved the model's names, but not those in an argument. */
  private Builtin builtin(Name name) {
    Optional<Builtin> builtin = Builtin.named(name.text());
    if (builtin.isEmpty()) {
      String message = "unknown name '" + name.text() + "'";
      throw new Failure(Spelling.unknownName(name.span(), message, name.text(), names.all()));
    }
    return builtin.get();
  }

  @Override
  public Value visit(Expr.ListLiteral expr) {
    ListBuilder elements = new ListBuilder(context);
    for (Expr element : expr.elements()) {
      elements.add(evaluate(element, scope));
    }
    return elements.build();
  }

  @Override
  public Value visit(Expr.Comprehension expr) {
    Operation operation = new Operation(context);
    ListBuilder elements = new ListBuilder(context);
    Consumer<Scope> body = inner -> elements.add(evaluate(expr.element(), inner));
    new Loops(this, expr.iteration(), operation, body).run(scope);
    return operation.listOf(elements);
  }

  @Override
  public Value visit(Expr.Conditional expr) {
    Operand condition = operand(expr.condition());
    Formula formula = new Operation(context).formula(condition);
    if (!context.isKnown(condition.value())) {
      return Selection.conditional(
          formula, operand(expr.whenTrue()), operand(expr.whenFalse()), expr.span(), context);
    }
    Value taken = evaluate(Formulas.isTrue(formula) ? expr.whenTrue() : expr.whenFalse(), scope);
    return condition.value().isConstant() ? taken : Values.restricted(taken, Formula.TRUE, context);
  }

  @Override
  public Value visit(Expr.Chain expr) {
    return expr.operators().get(0).isLogical()
        ? Connectives.evaluate(expr, scope, this)
        : Arithmetic.chain(operands(expr.operands()), expr.operators(), context);
  }

  @Override
  public Value visit(Expr.Unary expr) {
    Operand operand = operand(expr.operand());
    Operation operation = new Operation(context);
    return switch (expr.operator()) {
      case NOT -> operation.bool(Formulas.not(operation.formula(operand)));
      case NEGATE -> Arithmetic.negate(operand, context);
      case COMPLEMENT -> Arithmetic.complement(operand, context);
    };
  }

  @Override
  public Value visit(Expr.Comparison expr) {
    Operation operation = new Operation(context);
    Comparison comparison = new Comparison(operation, expr.span());
    List<Operand> operands = operands(expr.operands());
    List<Formula> links = new ArrayList<>(expr.relations().size());
    for (int i = 0; i < expr.relations().size(); i++) {
      links.add(comparison.compare(expr.relations().get(i), operands.get(i), operands.get(i + 1)));
    }
    return operation.bool(Formulas.and(links));
  }

  @Override
  public Value visit(Expr.Membership expr) {
    return Containment.test(
        operand(expr.element()), expr.negated(), operand(expr.list()), expr.span(), context);
  }

  @Override
  public Value visit(Expr.Placement expr) {
    List<Operand> sides = new ArrayList<>(List.of(operand(expr.subject())));
    sides.addAll(operands(expr.objects()));
    return Placement.test(expr, sides, context);
  }

  @Override
  public Value visit(Expr.Cardinality expr) {
    Operation operation = new Operation(context);
    Term bound = operation.term(operand(expr.bound()));
    List<Formula> counted = operation.formulas(operation.flatList(operand(expr.list())));
    return operation.bool(Formulas.cardinality(expr.relation(), counted, bound, expr.span()));
  }

  @Override
  public Value visit(Expr.Range expr) {
    return Ranges.between(operand(expr.from()), operand(expr.to()), context);
  }

  @Override
  public Value visit(Expr.Index expr) {
    List<Indexing.Subscript> subscripts = new ArrayList<>(expr.subscripts().size());
    Operand target = addSubscripts(expr, subscripts);
    return cells.reading(Indexing.select(target, subscripts, context));
  }

  /**
   * Reads {@code a[i][j]} as {@code a[i, j]}, so that an unknown i only chooses within a column.
   */
  private Operand addSubscripts(Expr.Index expr, List<Indexing.Subscript> subscripts) {
    Operand target;
    if (expr.target() instanceof Expr.Index inner) {
      target = addSubscripts(inner, subscripts);
      if (!subscripts.stream().allMatch(Indexing.Subscript::isSingle)) {
        target = new Operand(Indexing.select(target, subscripts, context), inner.span());
        subscripts.clear();
      }
    } else {
      target = operand(expr.target());
    }
    for (Expr subscript : expr.subscripts()) {
      Value value = subscript instanceof Expr.WholeDimension ? null : evaluate(subscript, scope);
      subscripts.add(new Indexing.Subscript(value, subscript.span()));
    }
    return target;
  }

  @Override
  public Value visit(Expr.WholeDimension expr) {
    throw new Failure(expr.span(), "* can only stand for a whole dimension, as in a[r, *]");
  }
}
