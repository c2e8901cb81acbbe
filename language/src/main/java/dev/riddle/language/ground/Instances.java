package dev.riddle.language.ground;

import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Cost;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.EncodingName;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Statement;
import dev.riddle.language.model.Term;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Source;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns each rule, hint, preference, claim, objective and show into its instances. */
final class Instances {
  private final Globals globals;
  private final Interpreter interpreter;
  private final Context context;
  private final Report report;
  private final IdentityHashMap<Stmt.Labelled, Statement> statements = new IdentityHashMap<>();
  private final List<GroundModel.Constraint> constraints = new ArrayList<>();
  private final List<GroundModel.Preference> preferences = new ArrayList<>();
  private final List<GroundModel.Constraint> claims = new ArrayList<>();
  private final List<GroundModel.Display> displays = new ArrayList<>();
  private GroundModel.@Nullable Objective objective;
  private @Nullable Stage stage;
  private int count;

  /** What all shows share. */
  private record Stage(Names names, Assignment madeUp, Budget limits) {}

  Instances(Globals globals, Report report) {
    this.globals = globals;
    this.interpreter = globals.interpreter();
    this.context = interpreter.context();
    this.report = report;
  }

  GroundModel model(Source source, List<EncodingName> using) {
    Unknowns unknowns = globals.unknowns();
    GroundModel unwarned =
        new GroundModel(
            source,
            unknowns.declarations(),
            unknowns.all(),
            unknowns.logicGrids(),
            List.copyOf(constraints),
            List.copyOf(preferences),
            objective,
            List.copyOf(claims),
            List.copyOf(displays),
            using,
            List.of());
    Unconstrained.warnings(unwarned, context).forEach(report::add);
    return unwarned.withWarnings(report.sorted());
  }

  void add(Stmt.Labelled statement, Scope scope) {
    switch (statement.kind()) {
      case RULE, HINT -> {
        Formula formula = requirement(statement, scope);
        constraints.add(new GroundModel.Constraint(instance(statement, scope), formula));
      }
      case PREFER -> {
        Formula formula = requirement(statement, scope);
        BigInteger weight = weight(statement.weight(), scope);
        preferences.add(new GroundModel.Preference(instance(statement, scope), formula, weight));
      }
      case PROVE -> {
        Formula claim =
            new Operation(context).formula(interpreter.operand(statement.body(), scope));
        claims.add(new GroundModel.Constraint(instance(statement, scope), claim));
      }
      case MINIMIZE, MAXIMIZE -> addObjective(statement, scope);
      case SHOW -> addShow(statement, scope);
    }
  }

  private Instance instance(Stmt.Labelled labelled, Scope scope) {
    Statement statement = statements.get(labelled);
    if (statement == null) {
      List<EncodingName> using = Unknowns.encodings(labelled.using());
      statement =
          new Statement(labelled.kind(), labelled.label(), labelled.span(), labelled.head(), using);
      statements.put(labelled, statement);
    }
    List<Instance.Binding> bindings = scope.bindingsSince(Scope.TOP);
    context.spend(Cost.INSTANCE + (long) Cost.BINDING * bindings.size());
    return new Instance(count++, statement, bindings, interpreter.cells().since(0));
  }

  private Formula requirement(Stmt.Labelled statement, Scope scope) {
    Operand body = interpreter.operand(statement.body(), scope);
    Formula formula = new Operation(context).requirement(body);
    if (Formulas.isFalse(formula) && !report.has(statement.span())) {
      String where = Instance.bindingsText(scope.bindingsSince(Scope.TOP));
      String keyword = statement.kind().name().toLowerCase(Locale.ROOT);
      String message = "this " + keyword + " is always false " + where;
      report.add(Diagnostic.warning(statement.span(), message.strip()));
    }
    return formula;
  }

  private BigInteger weight(@Nullable Expr expr, Scope scope) {
    if (expr == null) {
      return BigInteger.ONE;
    }
    Operand operand = interpreter.operand(expr, scope);
    BigInteger weight = new Operation(context).constant(operand, "a weight");
    if (weight.signum() <= 0) {
      throw Failure.expected(expr.span(), "a positive weight", operand.value(), "");
    }
    return weight;
  }

  private void addObjective(Stmt.Labelled statement, Scope scope) {

    Operation operation = new Operation(context);
    Term term = operation.term(interpreter.operand(statement.body(), scope));
    objective = new GroundModel.Objective(instance(statement, scope), term, operation.defined());
  }

  private void addShow(Stmt.Labelled statement, Scope scope) {
    if (stage == null) {
      stage = new Stage(globals.settled(), globals.unknowns().leastValues(), endless());
    }
    Instance instance = instance(statement, scope);
    context.spend(Cost.SHOW);
    Show show = new Show(instance, statement.body(), scope, stage.names(), stage.limits());
    show.rehearse(globals, stage.madeUp(), context);
    displays.add(new GroundModel.Display(instance, show));
  }

  /** The same size limits, with no deadline and no one to cancel it. */
  private Budget endless() {
    Budget endless = Budget.standard();
    for (Limit limit : Limit.values()) {
      endless = endless.withLimit(limit, context.budget().limit(limit));
    }
    return endless;
  }
}
