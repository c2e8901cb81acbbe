package dev.riddle.language.render.layout;

import java.util.List;

/** Running text, such as {@code x = [1, 2]}. It holds users' text as it is, line ends too. */
public record Phrase(List<Run> runs) implements Sheet.Item {
  /** A stretch of the text. */
  public record Run(String text, Role role) {}

  /** What a stretch of text is. */
  public enum Role {
    LABEL,
    VALUE,
    /** A value that the solution it is compared with does not share. */
    DIFFERS
  }
}
