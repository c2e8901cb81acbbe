package dev.riddle.language.model;

import dev.riddle.language.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement as written, shared by its instances.
 *
 * @param head its keyword and label
 */
public record Statement(
    Kind kind, @Nullable String label, Span span, Span head, List<EncodingName> using) {
  /** The statement's keyword. */
  public enum Kind {
    RULE,
    HINT,
    PREFER,
    PROVE,
    SHOW,
    MINIMIZE,
    MAXIMIZE
  }
}
