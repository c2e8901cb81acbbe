package dev.riddle.language.ground;

import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.syntax.ast.Stmt;

/** What a name stands for. */
sealed interface Meaning {
  /** A value. */
  record Plain(Value value) implements Meaning {}

  /** A function, and the names around its declaration. It is equal only to itself. */
  final class Closure implements Meaning {
    private final Stmt.Function declaration;
    private final Scope outer;

    Closure(Stmt.Function declaration, Scope outer) {
      this.declaration = declaration;
      this.outer = outer;
    }

    Stmt.Function declaration() {
      return declaration;
    }

    /** The names that its body sees, but for its parameters. */
    Scope scope() {
      return outer.with(declaration.name().text(), this);
    }
  }

  /** A let or an argument with a mistake, which only counts if the name is evaluated. */
  record Broken(Failure failure) implements Meaning {}
}
