package dev.riddle.language.model;

import dev.riddle.language.source.Span;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A statement under one binding of its loops.
 *
 * @param id its number among all instances of the model, from 0
 * @param gridCells the cells of grid literals that it read, such as a Sudoku's given
 */
public record Instance(int id, Statement statement, List<Binding> bindings, List<Span> gridCells)
    implements Owner {
  /** A loop variable's value. A list or an unknown stands as an {@link Datum.Ordinal}. */
  public record Binding(String name, Datum value) {}

  @Override
  public Span span() {
    return statement.span();
  }

  /** Such as {@code (r = 1, box #3)}; empty outside loops. */
  public String bindingsText() {
    return bindingsText(bindings);
  }

  public static String bindingsText(List<Binding> bindings) {
    if (bindings.isEmpty()) {
      return "";
    }
    return bindings.stream().map(Instance::bindingText).collect(Collectors.joining(", ", "(", ")"));
  }

  private static String bindingText(Binding binding) {
    String sign = binding.value() instanceof Datum.Ordinal ? " " : " = ";
    return binding.name() + sign + binding.value().text();
  }
}
