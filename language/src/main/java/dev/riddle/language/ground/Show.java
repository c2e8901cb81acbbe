package dev.riddle.language.ground;

import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.NothingToShow;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Values;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Instance;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.LimitExceededException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** One instance of a {@code show}. It only reads what grounding left, so any thread may run it. */
final class Show implements Function<Assignment, Datum> {
  private final Instance instance;
  private final Expr body;
  private final Scope scope;
  private final Names names;
  private final Budget limits;

  /** {@code limits} must not run out: a solution is still shown after the time is up. */
  Show(Instance instance, Expr body, Scope scope, Names names, Budget limits) {
    this.instance = instance;
    this.body = body;
    this.scope = scope;
    this.names = names;
    this.limits = limits;
  }

  @Override
  public Datum apply(Assignment assignment) {
    try {
      return evaluate(names, assignment, new Context(limits, Context.Stage.SHOW, warning -> {}));
    } catch (Failure failure) {
      throw new ModelException(List.of(failure.within(instance.bindings()).diagnostic()));
    } catch (LimitExceededException exceeded) {
      throw new ModelException(instance.span(), Objects.requireNonNull(exceeded.getMessage()));
    } catch (StackOverflowError overflow) {
      throw new ModelException(instance.span(), Report.TOO_DEEP);
    }
  }

  /** Throws the {@link Failure} that any solution would lead to, if there is one. */
  void rehearse(Names soFar, Assignment madeUp, Context context) {
    context.enter(Context.Stage.REHEARSAL);
    try {
      evaluate(soFar, madeUp, context);
    } finally {
      context.enter(Context.Stage.GROUNDING);
    }
  }

  private Datum evaluate(Names visible, Assignment assignment, Context context) {
    try {
      Value value = new Interpreter(context, visible, new Solved(assignment)).evaluate(body, scope);
      return Values.datum(value, body.span(), context);
    } catch (NothingToShow undefined) {
      return new Datum.Blank();
    }
  }
}
