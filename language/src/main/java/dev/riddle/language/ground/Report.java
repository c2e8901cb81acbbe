package dev.riddle.language.ground;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The errors and warnings of one grounding, with at most one for each place. */
final class Report {
  static final String TOO_DEEP =
      "this is nested too deeply to evaluate, past the limit of the stack";

  private final Source model;
  private final Map<Span, Diagnostic> diagnostics = new LinkedHashMap<>();
  private final List<Diagnostic> fromParser;
  private Span statement;

  Report(Source model, List<Diagnostic> fromParser) {
    this.model = model;
    this.fromParser = fromParser;
    this.statement = new Span(model, 0, 0);
  }

  /** Unwinds from the use of a name whose own error is already reported. */
  static final class AlreadyReported extends RuntimeException {
    private static final long serialVersionUID = 1;

    AlreadyReported() {
      super(null, null, false, false);
    }
  }

  void add(Diagnostic diagnostic) {
    Diagnostic earlier = diagnostics.get(diagnostic.span());
    if (earlier == null || (diagnostic.isError() && !earlier.isError())) {
      diagnostics.put(diagnostic.span(), diagnostic);
    }
  }

  boolean has(Span span) {
    return diagnostics.containsKey(span);
  }

  /** The statement at work, which is the one to blame if a limit is passed. */
  Span statement() {
    return statement;
  }

  void enter(Span next) {
    statement = next;
  }

  boolean hasErrors() {
    return diagnostics.values().stream().anyMatch(Diagnostic::isError);
  }

  /** Those about arguments come first, then those about the model in order of position. */
  List<Diagnostic> sorted() {
    List<Diagnostic> all = new ArrayList<>(fromParser);
    Set<Span> warned = new HashSet<>();
    for (Diagnostic diagnostic : fromParser) {
      warned.add(diagnostic.span());
    }
    for (Diagnostic diagnostic : diagnostics.values()) {
      if (diagnostic.isError() || !warned.contains(diagnostic.span())) {
        all.add(diagnostic);
      }
    }
    if (all.size() > 1) {
      all.sort(Comparator.comparingInt(this::position));
    }
    return List.copyOf(all);
  }

  private int position(Diagnostic diagnostic) {
    return diagnostic.span().source().equals(model) ? diagnostic.span().start() : -1;
  }
}
