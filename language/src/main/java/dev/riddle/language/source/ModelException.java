package dev.riddle.language.source;

import java.util.List;

/** A model cannot run. It carries at least one error, and any warnings found with it. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  public ModelException(List<Diagnostic> diagnostics) {
    super(diagnostics.get(0).message(), null, false, false);
    this.diagnostics = List.copyOf(diagnostics);
  }

  public ModelException(Span span, String message, Diagnostic.Fix... fixes) {
    this(List.of(Diagnostic.error(span, message, fixes)));
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
