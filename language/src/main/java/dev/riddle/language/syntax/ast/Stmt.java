package dev.riddle.language.syntax.ast;

import dev.riddle.language.model.Statement;
import dev.riddle.language.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A declaration or statement. Only {@link Let}, {@link Labelled} and {@link For} stand in loops.
 */
public sealed interface Stmt {
  /** From its first word through its closing {@code ;} or brace. */
  Span span();

  /** {@code param n = 8;} */
  record Param(@Override Span span, Name name, Expr value) implements Stmt {}

  /** {@code let cells = n * n;} In a loop it is visible after it, and not in its own value. */
  record Let(@Override Span span, Name name, Expr value) implements Stmt {}

  /** {@code let near(a, b) = abs(a - b) == 1;} Its body sees its own name, also in a loop. */
  record Function(@Override Span span, Name name, List<Name> parameters, Expr body)
      implements Stmt {
    /** Such as {@code near(a, b)}. */
    public String signature() {
      return name.text()
          + "("
          + String.join(", ", parameters.stream().map(Name::text).toList())
          + ")";
    }
  }

  /** {@code enum Shift { Day, Night }} */
  record Enumeration(@Override Span span, Name name, List<Name> members) implements Stmt {}

  /**
   * {@code aux var a, b[1..3]: 0..9 using order;}
   *
   * @param domain any expression; {@code bool} is a reference and {@code bits(8)} a call
   */
  record Var(
      @Override Span span, boolean aux, List<Declarator> declarators, Expr domain, List<Name> using)
      implements Stmt {}

  /** One name of a {@link Var}; a single unknown has no index sets. */
  record Declarator(Span span, Name name, List<Expr> indexSets) {}

  /** {@code puzzle house in 1..5 { pet: Cat, Dog; }} */
  record Puzzle(@Override Span span, Name name, Expr positions, List<Category> categories)
      implements Stmt {}

  /** One line of a {@link Puzzle}. */
  record Category(Span span, Name name, List<Name> items) {}

  /**
   * A {@code rule}, {@code hint}, {@code prefer}, {@code prove}, {@code show} or objective.
   *
   * @param head its keyword and label
   * @param weight only ever present in a {@code prefer}
   */
  record Labelled(
      @Override Span span,
      Span head,
      Statement.Kind kind,
      @Nullable String label,
      Expr body,
      @Nullable Expr weight,
      List<Name> using)
      implements Stmt {}

  /** {@code for i in xs if c { ... }} */
  record For(@Override Span span, Iteration iteration, List<Stmt> body) implements Stmt {}

  /** {@code using totalizer, heule;} */
  record Using(@Override Span span, List<Name> encodings) implements Stmt {}
}
