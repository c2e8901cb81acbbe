package dev.riddle.language.syntax.recovery;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * What went wrong at a fault.
 *
 * @param mended the draft as it was probably meant, or null if the statement is given up
 */
record Diagnosis(Diagnostic error, @Nullable Draft mended) {
  static Diagnosis giveUp(Span span, String message) {
    return new Diagnosis(Diagnostic.error(span, message), null);
  }
}
