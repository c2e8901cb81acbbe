package dev.riddle.language.syntax.check;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.syntax.ast.Builtin;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Model;
import dev.riddle.language.syntax.ast.Name;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.language.syntax.ast.Trees;
import dev.riddle.language.syntax.check.Type.ListOf;
import dev.riddle.language.syntax.check.Type.Simple;
import dev.riddle.language.syntax.names.Names;
import dev.riddle.language.syntax.names.Symbol;
import dev.riddle.solver.budget.Budget;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * Reports the type mistakes that the text alone shows, also in code that never runs. Data can
 * replace a param by anything, so nothing is assumed about one.
 */
public final class TypeChecks {
  private final Names names;
  private final TypeRules rules = new TypeRules();
  private final ExpressionTypes expressions;

  /** For a let or function the type of its value, and for a var that of its unknowns. */
  private final IdentityHashMap<Stmt, Type> definitions = new IdentityHashMap<>();

  private final IdentityHashMap<Name, Integer> dimensions = new IdentityHashMap<>();

  private TypeChecks(Names names) {
    this.names = names;
    this.expressions = new ExpressionTypes(names, rules, this::typeOf);
  }

  public static List<Diagnostic> errors(Model model, Names names, Budget budget) {
    TypeChecks checks = new TypeChecks(names);
    for (Stmt statement : Trees.statements(model.statements())) {
      budget.check();
      checks.check(statement);
    }
    return checks.rules.errors();
  }

  private void check(Stmt statement) {
    if (statement instanceof Stmt.For loop) {
      expressions.bind(loop.iteration());
    } else if (statement instanceof Stmt.Labelled labelled) {
      checkLabelled(labelled);
    } else if (statement instanceof Stmt.Puzzle puzzle) {
      expressions.requireList(puzzle.positions());
    } else {
      definition(statement);
    }
  }

  private void checkLabelled(Stmt.Labelled statement) {
    Type type = statement.body().accept(expressions);
    switch (statement.kind()) {
      case MINIMIZE, MAXIMIZE -> {
        if (!(type instanceof Type.Member)) {
          rules.requireNumber(statement.body(), type);
        }
      }
      case RULE, HINT, PREFER, PROVE -> rules.requireBoolean(statement.body(), type);
      case SHOW -> {}
    }
    Expr weight = statement.weight();
    if (weight != null) {
      rules.requireNumber(weight, weight.accept(expressions));
    }
  }

  /** Checks a definition once, at its first use or where it stands. */
  private Type definition(Stmt statement) {
    // A definition that needs its own type finds it unsure.
    Type known = definitions.putIfAbsent(statement, Simple.UNSURE);
    if (known != null) {
      return known;
    }
    Type type = Simple.UNSURE;
    if (statement instanceof Stmt.Var variables) {
      type = declare(variables);
    } else {
      for (Expr value : Trees.expressions(statement)) {
        type = value.accept(expressions);
      }
    }
    definitions.put(statement, type);
    return type;
  }

  private Type declare(Stmt.Var variables) {
    for (Stmt.Declarator declarator : variables.declarators()) {
      dimensions.put(declarator.name(), declarator.indexSets().size());
      declarator.indexSets().forEach(expressions::requireList);
    }
    Expr domain = variables.domain();
    Type element = expressions.requireList(domain).element();
    if (domain instanceof Expr.Reference reference && isBuiltin(reference.name(), Builtin.BOOL)) {
      return Simple.BOOLEAN;
    }
    boolean bits = domain instanceof Expr.Call call && isBuiltin(call.function(), Builtin.BITS);
    return bits ? Simple.NUMBER : element;
  }

  private boolean isBuiltin(Name name, Builtin builtin) {
    return names.of(name).builtin().equals(Optional.of(builtin));
  }

  private Type typeOf(Symbol symbol) {
    return switch (symbol.kind()) {
      case PARAM, PARAMETER, LOOP_VARIABLE -> Simple.UNSURE;
      case LET, FUNCTION -> definition(symbol.statement());
      case UNKNOWN -> unknown(symbol);
      case ENUM -> new ListOf(member(symbol));
      case MEMBER -> member(symbol);
      case PUZZLE, CATEGORY -> new ListOf(Simple.NUMBER);
      case ITEM -> Simple.NUMBER;
    };
  }

  private static Type member(Symbol symbol) {
    return new Type.Member(((Stmt.Enumeration) symbol.statement()).name().text());
  }

  private Type unknown(Symbol symbol) {
    Type type = definition(symbol.statement());
    for (int left = dimensions.getOrDefault(symbol.name(), 0); left > 0; left--) {
      type = new ListOf(type);
    }
    return type;
  }
}
