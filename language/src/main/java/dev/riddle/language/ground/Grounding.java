package dev.riddle.language.ground;

import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Cost;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Values;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.EncodingName;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ParsedModel;
import dev.riddle.language.syntax.ast.Model;
import dev.riddle.language.syntax.ast.Name;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.LimitExceededException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** One grounding of a model: evaluates its names, then unrolls its statements. */
final class Grounding {
  private final Model model;
  private final Context context;
  private final Report report;
  private final Globals globals;
  private final Interpreter interpreter;
  private final Instances instances;

  /** A statement that failed is left out of the later rounds of its loops. */
  private final Set<Stmt> failed = Collections.newSetFromMap(new IdentityHashMap<>());

  Grounding(ParsedModel parsed, Map<String, Argument> arguments, Budget budget) {
    this.model = parsed.model();
    this.report = new Report(model.source(), parsed.diagnostics());
    this.context = new Context(budget, Context.Stage.GROUNDING, report::add);
    this.globals = new Globals(model, arguments, context, report);
    this.interpreter = globals.interpreter();
    this.instances = new Instances(globals, report);
  }

  GroundModel ground() {
    try {
      globals.evaluateAll();
      for (Stmt statement : model.statements()) {
        run(statement, Scope.TOP);
      }
    } catch (LimitExceededException exceeded) {
      report.add(
          Diagnostic.error(report.statement(), Objects.requireNonNull(exceeded.getMessage())));
    } catch (StackOverflowError overflow) {
      report.add(Diagnostic.error(report.statement(), Report.TOO_DEEP));
    }
    if (report.hasErrors()) {
      throw new ModelException(report.sorted());
    }
    return instances.model(model.source(), defaultEncodings());
  }

  Optional<Datum> constant(String name) {
    Span nowhere = new Span(model.source(), 0, 0);
    try {
      if (globals.find(new Name(name, nowhere)) instanceof Meaning.Plain plain
          && plain.value().isConstant()) {
        return Optional.of(Values.datum(plain.value(), nowhere, context));
      }
      return Optional.empty();
    } catch (Failure | Report.AlreadyReported | LimitExceededException | StackOverflowError error) {
      return Optional.empty();
    }
  }

  private List<EncodingName> defaultEncodings() {
    List<Name> names = new ArrayList<>();
    for (Stmt statement : model.statements()) {
      if (statement instanceof Stmt.Using using) {
        names.addAll(using.encodings());
      }
    }
    return Unknowns.encodings(names);
  }

  private void run(Stmt statement, Scope scope) {
    if (!failed.isEmpty() && failed.contains(statement)) {
      return;
    }
    Span outer = report.statement();
    report.enter(statement.span());
    int mark = interpreter.cells().mark();
    try {
      if (statement instanceof Stmt.Labelled labelled) {
        instances.add(labelled, scope);
      } else if (statement instanceof Stmt.For loop) {
        unroll(loop, scope, mark);
      }
    } catch (Failure failure) {
      failed.add(statement);
      report.add(failure.within(scope.bindingsSince(Scope.TOP)).diagnostic());
    } catch (Report.AlreadyReported inName) {
      failed.add(statement);
    }
    interpreter.cells().forgetSince(mark);
    report.enter(outer);
  }

  private void unroll(Stmt.For loop, Scope scope, int mark) {
    Consumer<Scope> round =
        inner -> {
          context.spend(Cost.ROUND);
          runBlock(loop.body(), inner);
          interpreter.cells().forgetSince(mark);
        };
    new Loops(interpreter, loop.iteration(), new Operation(context), round).run(scope);
  }

  private void runBlock(List<Stmt> block, Scope start) {
    Scope scope = start;
    for (Stmt statement : block) {
      context.spend(1);
      if (statement instanceof Stmt.Let let) {
        int mark = interpreter.cells().mark();
        scope = scope.with(let.name().text(), interpreter.deferred(let.value(), scope));
        interpreter.cells().forgetSince(mark);
      } else if (statement instanceof Stmt.Function function) {
        scope = scope.with(function.name().text(), new Meaning.Closure(function, scope));
      } else {
        run(statement, scope);
      }
    }
  }
}
