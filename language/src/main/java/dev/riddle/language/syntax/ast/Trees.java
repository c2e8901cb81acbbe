package dev.riddle.language.syntax.ast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Walks over the tree without regard to the kind of node. */
public final class Trees {
  private Trees() {}

  /** The statements, each followed by those in its body, in the order of the text. */
  public static List<Stmt> statements(List<Stmt> statements) {
    List<Stmt> all = new ArrayList<>();
    addStatements(statements, all);
    return all;
  }

  private static void addStatements(List<Stmt> statements, List<Stmt> all) {
    for (Stmt statement : statements) {
      all.add(statement);
      if (statement instanceof Stmt.For loop) {
        addStatements(loop.body(), all);
      }
    }
  }

  /** The outermost expressions of a statement. For a loop, they are those of its head. */
  public static List<Expr> expressions(Stmt statement) {
    List<Expr> found = new ArrayList<>();
    if (statement instanceof Stmt.Param param) {
      found.add(param.value());
    } else if (statement instanceof Stmt.Let let) {
      found.add(let.value());
    } else if (statement instanceof Stmt.Function function) {
      found.add(function.body());
    } else if (statement instanceof Stmt.Var declaration) {
      declaration.declarators().forEach(declarator -> found.addAll(declarator.indexSets()));
      found.add(declaration.domain());
    } else if (statement instanceof Stmt.Puzzle puzzle) {
      found.add(puzzle.positions());
    } else if (statement instanceof Stmt.Labelled labelled) {
      found.add(labelled.body());
      Optional.ofNullable(labelled.weight()).ifPresent(found::add);
    } else if (statement instanceof Stmt.For loop) {
      found.addAll(expressions(loop.iteration()));
    }
    return found;
  }

  private static List<Expr> expressions(Iteration iteration) {
    List<Expr> found = new ArrayList<>();
    iteration.generators().forEach(generator -> found.add(generator.source()));
    Optional.ofNullable(iteration.filter()).ifPresent(found::add);
    return found;
  }

  /** The names after a statement's {@code using}. */
  public static List<Name> encodings(Stmt statement) {
    if (statement instanceof Stmt.Var declaration) {
      return declaration.using();
    }
    if (statement instanceof Stmt.Labelled labelled) {
      return labelled.using();
    }
    return statement instanceof Stmt.Using using ? using.encodings() : List.of();
  }

  /** The expressions directly inside one, in the order of the text. */
  public static List<Expr> children(Expr expr) {
    if (expr instanceof Expr.ListLiteral list) {
      return list.elements();
    } else if (expr instanceof Expr.Chain chain) {
      return chain.operands();
    } else if (expr instanceof Expr.Comparison comparison) {
      return comparison.operands();
    } else if (expr instanceof Expr.Call call) {
      return call.arguments();
    } else if (expr instanceof Expr.Index index) {
      return prepend(index.target(), index.subscripts());
    } else if (expr instanceof Expr.Comprehension list) {
      return prepend(list.element(), expressions(list.iteration()));
    } else if (expr instanceof Expr.Placement placement) {
      return prepend(placement.subject(), placement.objects());
    } else if (expr instanceof Expr.Conditional choice) {
      return List.of(choice.condition(), choice.whenTrue(), choice.whenFalse());
    } else if (expr instanceof Expr.Unary unary) {
      return List.of(unary.operand());
    } else if (expr instanceof Expr.Membership membership) {
      return List.of(membership.element(), membership.list());
    } else if (expr instanceof Expr.Cardinality cardinality) {
      return List.of(cardinality.bound(), cardinality.list());
    }
    return expr instanceof Expr.Range range ? List.of(range.from(), range.to()) : List.of();
  }

  private static List<Expr> prepend(Expr first, List<Expr> rest) {
    List<Expr> all = new ArrayList<>(rest.size() + 1);
    all.add(first);
    all.addAll(rest);
    return all;
  }

  /** Visits an expression and then all that are inside it. */
  public static void walk(Expr expr, Consumer<Expr> visitor) {
    visitor.accept(expr);
    for (Expr child : children(expr)) {
      walk(child, visitor);
    }
  }

  /** Visits every expression of a model, outer ones first. */
  public static void walk(Model model, Consumer<Expr> visitor) {
    for (Stmt statement : statements(model.statements())) {
      expressions(statement).forEach(expr -> walk(expr, visitor));
    }
  }
}
