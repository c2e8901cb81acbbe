package dev.riddle.language.model;

import dev.riddle.language.source.Span;
import java.util.List;

/** A {@code puzzle}. Its items are declarations whose domain is the positions. */
public record LogicGrid(
    String name, @Override Span span, Domain positions, List<Category> categories)
    implements Owner {
  /** Items that take one position each. The compiler and the evaluator each enforce that. */
  public record Category(String name, Span span, List<Unknown> items) {}
}
