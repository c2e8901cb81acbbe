package dev.riddle.language.syntax.check;

import dev.riddle.language.model.Relation;
import dev.riddle.language.syntax.ast.Builtin;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Iteration;
import dev.riddle.language.syntax.ast.Name;
import dev.riddle.language.syntax.ast.Pattern;
import dev.riddle.language.syntax.ast.Trees;
import dev.riddle.language.syntax.check.Type.ListOf;
import dev.riddle.language.syntax.check.Type.Simple;
import dev.riddle.language.syntax.names.Names;
import dev.riddle.language.syntax.names.Occurrence;
import dev.riddle.language.syntax.names.Symbol;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** Finds the type of an expression, and holds its operands to the rules. */
final class ExpressionTypes implements Expr.Visitor<Type> {
  private final Names names;
  private final TypeRules rules;
  private final Function<Symbol, Type> declared;
  private final IdentityHashMap<Name, Type> loopVariables = new IdentityHashMap<>();

  ExpressionTypes(Names names, TypeRules rules, Function<Symbol, Type> declared) {
    this.names = names;
    this.rules = rules;
    this.declared = declared;
  }

  void bind(Iteration iteration) {
    for (Iteration.Generator generator : iteration.generators()) {
      bind(generator.pattern(), requireList(generator.source()).element());
    }
    if (iteration.filter() != null) {
      requireBoolean(iteration.filter());
    }
  }

  private void bind(Pattern pattern, Type type) {
    if (pattern instanceof Pattern.Variable variable) {
      loopVariables.put(variable.name(), type);
    } else if (pattern instanceof Pattern.Parts list) {
      if (type.isScalar()) {
        rules.report(
            list.span(), "this takes a list apart, but each element is " + type.describe());
      }
      list.parts().forEach(part -> bind(part, type.element()));
    }
  }

  Type requireList(Expr expr) {
    Type type = expr.accept(this);
    rules.requireList(expr, type);
    return type;
  }

  private Type requireBoolean(Expr expr) {
    rules.requireBoolean(expr, expr.accept(this));
    return Simple.BOOLEAN;
  }

  private Type requireNumber(Expr expr) {
    rules.requireNumber(expr, expr.accept(this));
    return Simple.NUMBER;
  }

  @Override
  public Type visit(Expr.IntegerLiteral expr) {
    return Simple.NUMBER;
  }

  @Override
  public Type visit(Expr.BooleanLiteral expr) {
    return Simple.BOOLEAN;
  }

  @Override
  public Type visit(Expr.StringLiteral expr) {
    return Simple.STRING;
  }

  @Override
  public Type visit(Expr.Blank expr) {
    return Simple.BLANK;
  }

  @Override
  public Type visit(Expr.GridLiteral expr) {
    return new ListOf(new ListOf(Simple.UNSURE));
  }

  @Override
  public Type visit(Expr.WholeDimension expr) {
    return new ListOf(Simple.UNSURE);
  }

  @Override
  public Type visit(Expr.Reference expr) {
    Symbol symbol = names.of(expr.name()).symbol();
    if (symbol == null || symbol.kind() == Symbol.Kind.FUNCTION) {
      return Simple.UNSURE;
    }
    Type bound = loopVariables.get(symbol.name());
    return bound != null ? bound : declared.apply(symbol);
  }

  @Override
  public Type visit(Expr.ListLiteral expr) {
    Type common = null;
    for (Expr element : expr.elements()) {
      Type type = element.accept(this);
      common = common == null ? type : common.or(type);
    }
    return new ListOf(common == null ? Simple.UNSURE : common);
  }

  @Override
  public Type visit(Expr.Comprehension expr) {
    bind(expr.iteration());
    return new ListOf(expr.element().accept(this));
  }

  @Override
  public Type visit(Expr.Conditional expr) {
    requireBoolean(expr.condition());
    return expr.whenTrue().accept(this).or(expr.whenFalse().accept(this));
  }

  @Override
  public Type visit(Expr.Chain expr) {
    boolean logical = expr.operators().get(0).isLogical();
    expr.operands().forEach(logical ? this::requireBoolean : this::requireNumber);
    return logical ? Simple.BOOLEAN : Simple.NUMBER;
  }

  @Override
  public Type visit(Expr.Unary expr) {
    return expr.operator() == Expr.Prefix.NOT
        ? requireBoolean(expr.operand())
        : requireNumber(expr.operand());
  }

  @Override
  public Type visit(Expr.Comparison expr) {
    Type left = expr.operands().get(0).accept(this);
    for (int i = 0; i < expr.relations().size(); i++) {
      Type right = expr.operands().get(i + 1).accept(this);
      Relation relation = expr.relations().get(i);
      boolean ordered = relation != Relation.EQUAL && relation != Relation.NOT_EQUAL;
      rules.requireComparable(expr.span(), left, right, ordered);
      left = right;
    }
    return Simple.BOOLEAN;
  }

  @Override
  public Type visit(Expr.Membership expr) {
    Type element = expr.element().accept(this);
    Type list = requireList(expr.list());
    if (element instanceof ListOf) {
      rules.report(
          expr.element(),
          "'in' looks for a single value, not a list; to match rows, use 'table(xs, allowed)'");
    } else if (list instanceof ListOf) {
      rules.requireComparable(expr.span(), element, list.leaf(), false);
    }
    return Simple.BOOLEAN;
  }

  @Override
  public Type visit(Expr.Placement expr) {
    Trees.children(expr).forEach(this::requireOrdinal);
    return Simple.BOOLEAN;
  }

  @Override
  public Type visit(Expr.Cardinality expr) {
    requireNumber(expr.bound());
    rules.requireBooleans(expr.list(), expr.list().accept(this));
    return Simple.BOOLEAN;
  }

  @Override
  public Type visit(Expr.Range expr) {
    Type from = requireOrdinal(expr.from());
    Type to = requireOrdinal(expr.to());
    return new ListOf(from == Simple.NUMBER || to == Simple.NUMBER ? Simple.NUMBER : Simple.UNSURE);
  }

  private Type requireOrdinal(Expr expr) {
    Type type = expr.accept(this);
    if (!(type instanceof Type.Member)) {
      rules.requireNumber(expr, type);
    }
    return type;
  }

  @Override
  public Type visit(Expr.Index expr) {
    Type type = expr.target().accept(this);
    List<Type> subscripts = expr.subscripts().stream().map(each -> each.accept(this)).toList();
    for (int used = 0; used < subscripts.size(); used++) {
      if (type.isScalar()) {
        rules.report(expr, tooManyIndices(type, used, subscripts.size()));
        return Simple.UNSURE;
      }
      type = type.element();
    }
    for (int i = subscripts.size() - 1; i >= 0; i--) {
      // A subscript of unsure type may be a range, which would keep its dimension.
      if (!subscripts.get(i).isScalar()) {
        type = subscripts.get(i) instanceof ListOf ? new ListOf(type) : Simple.UNSURE;
      }
    }
    return type;
  }

  private static String tooManyIndices(Type reached, int dimensions, int given) {
    if (dimensions == 0) {
      return "only a list or an array takes an index, but this is " + reached.describe();
    }
    String has = dimensions == 1 ? "1 dimension" : dimensions + " dimensions";
    return "this has " + has + ", but is given " + given + " indices";
  }

  @Override
  public Type visit(Expr.Call expr) {
    List<Type> arguments = expr.arguments().stream().map(each -> each.accept(this)).toList();
    Occurrence callee = names.of(expr.function());
    Symbol symbol = callee.symbol();
    if (symbol != null && symbol.kind() == Symbol.Kind.FUNCTION) {
      return declared.apply(symbol);
    }
    if (callee.builtin().isEmpty() || arguments.isEmpty()) {
      return Simple.UNSURE;
    }
    Builtin builtin = callee.builtin().get();
    for (int i = 0; i < arguments.size(); i++) {
      BuiltinTypes.checkArgument(builtin, i, expr.arguments().get(i), arguments.get(i), rules);
    }
    return BuiltinTypes.result(builtin, arguments.get(0));
  }
}
