package dev.riddle.language.syntax.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code i in xs, j in ys if c}: the head of a loop or the tail of a comprehension. */
public record Iteration(List<Generator> generators, @Nullable Expr filter) {
  /** {@code i in xs}. Its source sees the variables of the generators before it. */
  public record Generator(Pattern pattern, Expr source) {}
}
