package dev.riddle.language.ground;

import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.ground.value.Sequence;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.model.Formula;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Iteration;
import dev.riddle.language.syntax.ast.Pattern;
import dev.riddle.language.syntax.ast.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Runs the head of a loop or of a comprehension: {@code i in xs, j in ys if c}. */
final class Loops {
  private final Interpreter interpreter;
  private final Iteration iteration;
  private final Operation operation;
  private final Consumer<Scope> body;

  /** How many generators have been reached at least once. */
  private int measured;

  /** The operation reads the lists, and so learns where they are defined. */
  Loops(Interpreter interpreter, Iteration iteration, Operation operation, Consumer<Scope> body) {
    this.interpreter = interpreter;
    this.iteration = iteration;
    this.operation = operation;
    this.body = body;
  }

  void run(Scope scope) {
    generate(0, 1, scope);
  }

  /** {@code outerRounds} is the product of the lengths of the lists before this depth. */
  private void generate(int depth, long outerRounds, Scope scope) {
    if (depth == iteration.generators().size()) {
      filter(scope);
      return;
    }
    Iteration.Generator generator = iteration.generators().get(depth);
    Sequence list = operation.list(interpreter.operand(generator.source(), scope));
    int size = list.size();
    long rounds = Math.min(outerRounds * size, Integer.MAX_VALUE);
    operation.context().expect(isHopeless(depth, rounds) ? rounds : size);
    for (int position = 0; position < size; position++) {
      operation.context().spend(1);
      Scope inner = bind(generator.pattern(), list.get(position), position + 1, scope);
      try {
        generate(depth + 1, rounds, inner);
      } catch (Failure failure) {
        throw failure.within(inner.bindingsSince(scope));
      }
    }
  }

  /** Whether the lists up to this depth are the same in every round, and together too long. */
  private boolean isHopeless(int depth, long rounds) {
    if (depth < measured) {
      return false;
    }
    measured = depth + 1;
    return !operation.context().canAfford(rounds)
        && !dependOnEachOther(iteration.generators().subList(0, measured));
  }

  private static boolean dependOnEachOther(List<Iteration.Generator> generators) {
    Set<String> bound = new HashSet<>();
    List<Expr> parts = new ArrayList<>();
    for (Iteration.Generator generator : generators) {
      generator.pattern().names().forEach(name -> bound.add(name.text()));
      Trees.walk(generator.source(), parts::add);
    }
    return parts.stream()
        .anyMatch(
            part -> part instanceof Expr.Reference used && bound.contains(used.name().text()));
  }

  private void filter(Scope scope) {
    Expr filter = iteration.filter();
    int mark = interpreter.cells().mark();
    if (filter == null || passes(interpreter.operand(filter, scope))) {
      body.accept(scope);
    } else {
      interpreter.cells().forgetSince(mark);
    }
  }

  private boolean passes(Operand condition) {
    Formula formula = new Operation(operation.context()).formula(condition);
    if (!operation.context().isKnown(condition.value())) {
      throw new Failure(
          condition.span(),
          "the condition of a loop must be constant, but this depends on an unknown; move it"
              + " inside, as 'condition -> …' or 'if condition then … else …'");
    }
    return Formulas.isTrue(formula);
  }

  private static Scope bind(Pattern pattern, Value value, int ordinal, Scope scope) {
    if (pattern instanceof Pattern.Variable variable) {
      return scope.withLoopVariable(variable.name().text(), value, ordinal);
    }
    if (!(pattern instanceof Pattern.Parts parts)) {
      return scope;
    }
    int count = parts.parts().size();
    if (!(value instanceof Sequence list) || list.size() != count) {
      throw new Failure(
          pattern.span(),
          "this takes apart a list of "
              + Wording.count(count, "element")
              + ", but element "
              + ordinal
              + " of the loop is "
              + Wording.describe(value));
    }
    Scope inner = scope;
    for (int part = 0; part < count; part++) {
      inner = bind(parts.parts().get(part), list.get(part), ordinal, inner);
    }
    return inner;
  }
}
