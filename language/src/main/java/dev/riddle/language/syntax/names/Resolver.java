package dev.riddle.language.syntax.names;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Iteration;
import dev.riddle.language.syntax.ast.Model;
import dev.riddle.language.syntax.ast.Name;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.language.syntax.ast.Trees;
import dev.riddle.language.syntax.names.Occurrence.Role;
import dev.riddle.language.syntax.names.Symbol.Kind;
import dev.riddle.solver.budget.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Walks a model with the names that are in scope. */
final class Resolver {
  private final Budget budget;
  private final List<Diagnostic> errors;
  private final Map<String, Symbol> topLevel = new LinkedHashMap<>();
  private final List<Occurrence> occurrences = new ArrayList<>();
  private final List<Symbol> symbols = new ArrayList<>();
  private Scope scope = new Scope(topLevel);

  /** The same names as {@link #scope}, for look-up in constant time. */
  private final Map<String, Deque<Symbol>> locals = new HashMap<>();

  private final Deque<Symbol> localOrder = new ArrayDeque<>();

  Resolver(Budget budget, List<Diagnostic> errors) {
    this.budget = budget;
    this.errors = errors;
  }

  Names resolve(Model model) {
    model.statements().forEach(this::declareTopLevel);
    for (Stmt statement : model.statements()) {
      resolve(statement, false);
    }
    occurrences.sort(Comparator.comparingInt(occurrence -> occurrence.name().span().start()));
    return new Names(occurrences, symbols);
  }

  private void declareTopLevel(Stmt statement) {
    if (statement instanceof Stmt.Let let) {
      declare(let.name(), Kind.LET, let);
    } else if (statement instanceof Stmt.Function function) {
      declare(function.name(), Kind.FUNCTION, function);
    } else {
      declareGlobals(statement);
    }
  }

  /** These are global even if they stand in a loop by mistake, which spares further errors. */
  private void declareGlobals(Stmt statement) {
    if (statement instanceof Stmt.Param param) {
      declare(param.name(), Kind.PARAM, param);
    } else if (statement instanceof Stmt.Enumeration enumeration) {
      declare(enumeration.name(), Kind.ENUM, enumeration);
      enumeration.members().forEach(member -> declare(member, Kind.MEMBER, enumeration));
    } else if (statement instanceof Stmt.Var variables) {
      variables.declarators().forEach(each -> declare(each.name(), Kind.UNKNOWN, variables));
    } else if (statement instanceof Stmt.Puzzle puzzle) {
      declare(puzzle.name(), Kind.PUZZLE, puzzle);
      for (Stmt.Category category : puzzle.categories()) {
        declare(category.name(), Kind.CATEGORY, puzzle);
        category.items().forEach(item -> declare(item, Kind.ITEM, puzzle));
      }
    } else if (statement instanceof Stmt.For loop) {
      loop.body().forEach(this::declareGlobals);
    }
  }

  private void declare(Name name, Kind kind, Stmt statement) {
    declareOnce(add(new Symbol(name, kind, statement, false)), topLevel);
  }

  private void declareOnce(Symbol symbol, Map<String, Symbol> declared) {
    Name name = symbol.name();
    Symbol earlier = name.text().isEmpty() ? null : declared.putIfAbsent(name.text(), symbol);
    if (earlier != null) {
      String message =
          "'"
              + name.text()
              + "' is already declared, as "
              + earlier.kind().description()
              + " on line "
              + earlier.name().span().line();
      errors.add(Diagnostic.error(name.span(), message));
    }
  }

  private Symbol add(Symbol symbol) {
    symbols.add(symbol);
    occurrences.add(new Occurrence(symbol.name(), Role.DECLARATION, symbol, scope));
    return symbol;
  }

  private void bind(List<Name> names, Kind kind, Stmt statement) {
    Map<String, Symbol> together = new HashMap<>();
    for (Name name : names) {
      Symbol symbol = add(new Symbol(name, kind, statement, true));
      declareOnce(symbol, together);
      locals.computeIfAbsent(name.text(), text -> new ArrayDeque<>()).push(symbol);
      localOrder.push(symbol);
      scope = scope.with(symbol);
    }
  }

  private void inInnerScope(Runnable resolution) {
    Scope outer = scope;
    int bound = localOrder.size();
    resolution.run();
    while (localOrder.size() > bound) {
      Objects.requireNonNull(locals.get(localOrder.pop().name().text())).pop();
    }
    scope = outer;
  }

  private void resolve(Stmt statement, boolean inLoop) {
    budget.check();
    if (statement instanceof Stmt.For loop) {
      inInnerScope(() -> resolveLoop(loop));
    } else if (statement instanceof Stmt.Function function) {
      if (inLoop) {
        bind(List.of(function.name()), Kind.FUNCTION, function);
      }
      inInnerScope(() -> resolveFunction(function));
    } else {
      Trees.expressions(statement).forEach(expr -> resolve(expr, statement));
    }
    if (inLoop && statement instanceof Stmt.Let let) {
      bind(List.of(let.name()), Kind.LET, let);
    }
    for (Name encoding : Trees.encodings(statement)) {
      occurrences.add(new Occurrence(encoding, Role.ENCODING, null, scope));
    }
  }

  private void resolveLoop(Stmt.For loop) {
    resolve(loop.iteration(), loop);
    loop.body().forEach(statement -> resolve(statement, true));
  }

  private void resolveFunction(Stmt.Function function) {
    bind(function.parameters(), Kind.PARAMETER, function);
    resolve(function.body(), function);
  }

  private void resolve(Iteration iteration, Stmt statement) {
    for (Iteration.Generator generator : iteration.generators()) {
      resolve(generator.source(), statement);
      bind(generator.pattern().names(), Kind.LOOP_VARIABLE, statement);
    }
    if (iteration.filter() != null) {
      resolve(iteration.filter(), statement);
    }
  }

  private void resolve(Expr expr, Stmt statement) {
    if (expr instanceof Expr.Comprehension list) {
      inInnerScope(
          () -> {
            resolve(list.iteration(), statement);
            resolve(list.element(), statement);
          });
      return;
    }
    if (expr instanceof Expr.Reference reference) {
      use(reference.name(), Role.VALUE);
    } else if (expr instanceof Expr.Call call) {
      use(call.function(), Role.CALL);
    }
    for (Expr child : Trees.children(expr)) {
      resolve(child, statement);
    }
  }

  private void use(Name name, Role role) {
    Deque<Symbol> shadowing = locals.get(name.text());
    Symbol symbol =
        shadowing == null || shadowing.isEmpty() ? topLevel.get(name.text()) : shadowing.peek();
    if (symbol != null) {
      symbol.addUse(name);
    }
    occurrences.add(new Occurrence(name, role, symbol, scope));
  }
}
