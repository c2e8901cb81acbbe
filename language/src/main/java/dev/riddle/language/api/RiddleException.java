package dev.riddle.language.api;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Span;
import java.util.stream.Collectors;

/** A model or a param has errors, or passes a size limit. The message has a line for each. */
public final class RiddleException extends RuntimeException {
  private static final long serialVersionUID = 1;

  RiddleException(ModelException cause) {
    super(
        cause.diagnostics().stream()
            .filter(Diagnostic::isError)
            .map(RiddleException::describe)
            .collect(Collectors.joining("\n")));
  }

  private static String describe(Diagnostic error) {
    Span span = error.span();
    return span.source().name() + ":" + span.line() + ":" + span.column() + ": " + error.message();
  }
}
