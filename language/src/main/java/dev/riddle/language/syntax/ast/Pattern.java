package dev.riddle.language.syntax.ast;

import dev.riddle.language.source.Span;
import java.util.List;

/** What a loop binds to each element: a name, {@code _}, or the parts of a list. */
public sealed interface Pattern {
  Span span();

  /** Binds the whole element. */
  record Variable(Name name) implements Pattern {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** {@code _}, which binds nothing. */
  record Ignored(@Override Span span) implements Pattern {}

  /** {@code [a, b]}, which takes a list of that length apart. */
  record Parts(@Override Span span, List<Pattern> parts) implements Pattern {}

  /** The names that this pattern binds, from left to right. */
  default List<Name> names() {
    if (this instanceof Parts list) {
      return list.parts().stream().flatMap(part -> part.names().stream()).toList();
    }
    return this instanceof Variable variable ? List.of(variable.name()) : List.of();
  }
}
