package dev.riddle.language.api;

/** The time limit passed, or the calling thread was interrupted, before the answer was complete. */
public final class TimeLimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  TimeLimitException() {
    super("stopped before the answer was complete");
  }
}
