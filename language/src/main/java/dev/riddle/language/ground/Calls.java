package dev.riddle.language.ground;

import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Cost;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Sameness;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Calls the model's own functions. A costly call is made once, and its nodes are shared. */
final class Calls {
  /** A call this cheap is not worth the memory that remembering it takes. */
  private static final int CHEAP_STEPS = 40;

  private final Interpreter interpreter;
  private final Context context;
  private final GridCells cells;
  private final Sameness sameness;
  private final Map<Key, Result> remembered = new HashMap<>();
  private int depth;

  Calls(Interpreter interpreter, Context context, GridCells cells) {
    this.interpreter = interpreter;
    this.context = context;
    this.cells = cells;
    this.sameness = new Sameness(context, cells::isCell);
  }

  private record Result(Value value, List<Span> cellsRead) {}

  Value call(Meaning.Closure function, List<Meaning> arguments, Span span) {
    Stmt.Function declaration = function.declaration();
    if (arguments.size() != declaration.parameters().size()) {
      String expected = Wording.count(declaration.parameters().size(), "argument");
      throw new Failure(span, "'" + declaration.name().text() + "' takes " + expected);
    }
    Key key = new Key(function, arguments);
    Result known = remembered.get(key);
    if (known != null) {
      context.spend(known.cellsRead().size());
      cells.readAgain(known.cellsRead());
      return known.value();
    }
    long stepsBefore = context.steps();
    int mark = cells.mark();
    Value value = evaluateBody(function, arguments, span);
    if (context.steps() - stepsBefore > CHEAP_STEPS) {
      context.spend(Cost.REMEMBERED_CALL + (long) Cost.NODE * arguments.size());
      remembered.put(key, new Result(value, cells.since(mark)));
    }
    return value;
  }

  private Value evaluateBody(Meaning.Closure function, List<Meaning> arguments, Span span) {
    Stmt.Function declaration = function.declaration();
    long deepest = context.budget().limit(Limit.RECURSION);
    if (depth > deepest) {
      throw new LimitExceededException(
          Limit.RECURSION,
          deepest,
          "the calls of '" + declaration.name().text() + "' nest too deeply");
    }
    Scope scope = function.scope();
    for (int i = 0; i < arguments.size(); i++) {
      scope = scope.with(declaration.parameters().get(i).text(), arguments.get(i));
    }
    depth++;
    try {
      return interpreter.evaluate(declaration.body(), scope);
    } catch (Failure failure) {
      throw failure.inCall(describe(declaration, arguments, span));
    } finally {
      depth--;
    }
  }

  private static String describe(Stmt.Function declaration, List<Meaning> arguments, Span span) {
    String values =
        arguments.stream()
            .map(
                argument ->
                    argument instanceof Meaning.Plain plain ? Wording.brief(plain.value()) : "…")
            .collect(Collectors.joining(", "));
    return "the call " + declaration.name().text() + "(" + values + ") on line " + span.line();
  }

  private final class Key {
    private final Meaning.Closure function;
    private final List<Meaning> arguments;
    private final int hash;

    Key(Meaning.Closure function, List<Meaning> arguments) {
      this.function = function;
      this.arguments = arguments;
      int combined = function.hashCode();
      for (Meaning argument : arguments) {
        // A large multiplier keeps calls such as f(r, c) on a grid from colliding.
        combined = 1_000_003 * combined + hashOf(argument);
      }
      this.hash = combined;
    }

    private int hashOf(Meaning argument) {
      if (!(argument instanceof Meaning.Plain plain)) {
        return System.identityHashCode(argument);
      }
      Value value = plain.value();
      return cells.isCell(value) ? System.identityHashCode(value) : Sameness.hash(value);
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object object) {
      if (!(object instanceof Key other) || !function.equals(other.function)) {
        return false;
      }
      for (int i = 0; i < arguments.size(); i++) {
        if (!(arguments.get(i) instanceof Meaning.Plain mine
            && other.arguments.get(i) instanceof Meaning.Plain theirs
            && sameness.same(mine.value(), theirs.value()))) {
          return false;
        }
      }
      return true;
    }
  }
}
