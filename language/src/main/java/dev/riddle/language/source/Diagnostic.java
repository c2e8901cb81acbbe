package dev.riddle.language.source;

import java.util.List;

/** A message to the author about one place. */
public record Diagnostic(Severity severity, Span span, String message, List<Fix> fixes) {
  /** An error stops the model from running; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** An edit that would mend the fault. */
  public record Fix(String title, Span span, String replacement) {}

  public static Diagnostic error(Span span, String message, Fix... fixes) {
    return new Diagnostic(Severity.ERROR, span, message, List.of(fixes));
  }

  public static Diagnostic warning(Span span, String message, Fix... fixes) {
    return new Diagnostic(Severity.WARNING, span, message, List.of(fixes));
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
