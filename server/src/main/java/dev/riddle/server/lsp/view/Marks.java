package dev.riddle.server.lsp.view;

import dev.riddle.language.model.Instance;
import dev.riddle.language.source.Span;
import dev.riddle.server.lsp.document.Ranges;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.jspecify.annotations.Nullable;

/** Where instances are marked in the text. */
public final class Marks {
  /** An instance that read more cells than this is about the grid as a whole. */
  private static final int MOST_CELLS = 4;

  private static final int BINDINGS_NAMED = 5;

  private Marks() {}

  /** The cells of grid literals that stand for an instance, such as a Sudoku's given. */
  public static List<Span> cellsOf(Instance instance) {
    return instance.gridCells().size() <= MOST_CELLS ? instance.gridCells() : List.of();
  }

  /** The instances under each statement's span, in the order given. */
  static Map<Span, List<Instance>> byStatement(List<Instance> instances) {
    return instances.stream()
        .collect(Collectors.groupingBy(Instance::span, LinkedHashMap::new, Collectors.toList()));
  }

  /** One statement, with the bindings of these instances of it. */
  static String describe(List<Instance> instances) {
    String bindings = Words.some(instances, BINDINGS_NAMED, Instance::bindingsText);
    return (Words.statement(instances.get(0).statement()) + " " + bindings).strip();
  }

  /** As {@link #describe}, where the sentence holds of each instance alone. */
  static String oneOf(List<Instance> instances) {
    return (instances.size() > 1 ? "any one of " : "") + describe(instances);
  }

  static Diagnostic diagnostic(
      Span span, DiagnosticSeverity severity, String message, @Nullable String code) {
    return new Diagnostic(Ranges.of(span), message, severity, "riddle", code);
  }
}
