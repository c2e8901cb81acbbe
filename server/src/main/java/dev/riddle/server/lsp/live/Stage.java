package dev.riddle.server.lsp.live;

/** What a session is working on, in order. */
public enum Stage {
  READING,
  GROUNDING,
  COMPILING,
  /** Looking for the verdict. */
  SEARCHING,
  /** Looking for the conflict, the forced values or the redundant hints, and for proofs. */
  EXPLAINING,
  IDLE;

  public boolean isAfter(Stage other) {
    return compareTo(other) > 0;
  }
}
