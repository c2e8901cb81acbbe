package dev.riddle.language.editing;

import dev.riddle.language.source.Span;
import java.util.List;

/**
 * A line of a model's outline.
 *
 * @param head the part of {@code span} to select when the entry is chosen
 */
public record OutlineEntry(
    String title, String detail, Kind kind, Span span, Span head, List<OutlineEntry> children) {
  /** What an entry stands for. */
  public enum Kind {
    CONSTANT,
    FUNCTION,
    UNKNOWN,
    ARRAY,
    ENUM,
    MEMBER,
    PUZZLE,
    LOOP,
    STATEMENT
  }
}
