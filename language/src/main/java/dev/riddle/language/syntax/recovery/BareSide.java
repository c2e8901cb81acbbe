package dev.riddle.language.syntax.recovery;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import java.util.Optional;

/** The classic ambiguity of logic grids: {@code A is left of B}. */
final class BareSide {
  private BareSide() {}

  static Optional<Diagnosis> diagnose(Fault fault) {
    if (!fault.endsWith("is left|right of") && !fault.endsWith("is not left|right of")) {
      return Optional.empty();
    }
    Span word = fault.at(-1).span(fault.source());
    String message =
        ("'%1$s of' has two readings: write 'directly %1$s of' for the neighboring position, or"
                + " 'somewhere %1$s of' for any position on that side")
            .formatted(word.text());
    Diagnostic error =
        Diagnostic.error(
            word.through(fault.span()),
            message,
            reading("directly", word),
            reading("somewhere", word));
    return Optional.of(new Diagnosis(error, fault.draft().insert(fault.index() - 1, "somewhere")));
  }

  private static Diagnostic.Fix reading(String adverb, Span side) {
    String words = adverb + " " + side.text();
    return new Diagnostic.Fix("Change to '" + words + " of'", side, words);
  }
}
