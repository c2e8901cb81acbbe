package dev.riddle.language.syntax.check;

import dev.riddle.language.model.Statement;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Builtin;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Model;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.language.syntax.ast.Trees;
import dev.riddle.language.syntax.names.Names;
import dev.riddle.language.syntax.names.Occurrence;
import dev.riddle.language.syntax.names.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reports statements and calls that stand where they may not, or have the wrong arguments. */
public final class StructureChecks {
  private final Names names;
  private final List<Diagnostic> errors = new ArrayList<>();
  private Stmt.@Nullable Labelled firstGoal;

  private StructureChecks(Names names) {
    this.names = names;
  }

  public static List<Diagnostic> errors(Model model, Names names) {
    StructureChecks checks = new StructureChecks(names);
    for (Stmt statement : Trees.statements(model.statements())) {
      checks.check(statement);
    }
    return checks.errors;
  }

  private void check(Stmt statement) {
    if (statement instanceof Stmt.For loop) {
      loop.body().forEach(this::checkInLoop);
    } else if (statement instanceof Stmt.Labelled labelled) {
      checkGoal(labelled);
    }
    for (Expr outermost : Trees.expressions(statement)) {
      Trees.walk(outermost, expr -> checkIfCall(expr, statement));
    }
  }

  private void checkInLoop(Stmt statement) {
    if (statement instanceof Stmt.Labelled labelled) {
      if (isObjective(labelled)) {
        String keyword = keyword(labelled);
        report(
            labelled.head(),
            "a model has one objective, so '"
                + keyword
                + "' cannot stand in a loop; write '"
                + keyword
                + " sum(… for i in xs);'");
      }
    } else if (statement instanceof Stmt.Var) {
      report(statement.span(), "a 'var' cannot stand in a loop; declare an array before it");
    } else if (!(statement instanceof Stmt.Let
        || statement instanceof Stmt.Function
        || statement instanceof Stmt.For)) {
      report(statement.span(), "this speaks of the whole model, so it cannot stand in a loop");
    }
  }

  private void checkGoal(Stmt.Labelled statement) {
    if (!isObjective(statement) && statement.kind() != Statement.Kind.PREFER) {
      return;
    }
    if (firstGoal == null) {
      firstGoal = statement;
    } else if (isObjective(statement) || isObjective(firstGoal)) {
      report(
          statement.head(),
          "a model has one objective: one 'minimize', one 'maximize', or any number of 'prefer's;"
              + " there is already a '"
              + keyword(firstGoal)
              + "' on line "
              + firstGoal.head().line());
    }
  }

  private static boolean isObjective(Stmt.Labelled statement) {
    return statement.kind() == Statement.Kind.MINIMIZE
        || statement.kind() == Statement.Kind.MAXIMIZE;
  }

  private static String keyword(Stmt.Labelled statement) {
    return statement.kind().name().toLowerCase(Locale.ROOT);
  }

  private void checkIfCall(Expr expr, Stmt statement) {
    if (!(expr instanceof Expr.Call call)) {
      return;
    }
    Occurrence callee = names.of(call.function());
    Optional<Stmt.Function> function =
        Optional.ofNullable(callee.symbol()).flatMap(Symbol::function);
    if (function.isPresent()) {
      int count = function.get().parameters().size();
      checkArguments(call, count, count, function.get().signature());
    }
    callee
        .builtin()
        .filter(Builtin::isFunction)
        .ifPresent(found -> checkCall(call, found, statement));
  }

  private void checkCall(Expr.Call call, Builtin builtin, Stmt statement) {
    checkArguments(call, builtin.fewestArguments(), builtin.mostArguments(), builtin.signature());
    boolean mayBeShown =
        statement instanceof Stmt.Let
            || statement instanceof Stmt.Function
            || (statement instanceof Stmt.Labelled labelled
                && labelled.kind() == Statement.Kind.SHOW);
    if (builtin.isOnlyForShow() && !mayBeShown) {
      report(call.function().span(), "'" + builtin.key() + "' may only be used in a 'show'");
    }
  }

  private void checkArguments(Expr.Call call, int fewest, int most, String signature) {
    int given = call.arguments().size();
    if (given >= fewest && given <= most) {
      return;
    }
    String wanted = fewest + (fewest == 1 ? " argument" : " arguments");
    if (most > fewest) {
      wanted = most == fewest + 1 ? fewest + " or " + most + " arguments" : "at least " + wanted;
    }
    report(call.span(), "'" + signature + "' takes " + wanted + ", not " + given);
  }

  private void report(Span span, String message) {
    errors.add(Diagnostic.error(span, message));
  }
}
