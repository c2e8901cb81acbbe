package dev.riddle.server.cli.console;

import dev.riddle.solver.text.TextInput;
import java.io.IOException;
import java.util.Locale;

/** Standard output cannot be written. */
public final class OutputFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  OutputFailure(IOException cause) {
    super(TextInput.reason(cause), cause, false, false);
  }

  /** Whether the reader has left, as {@code head} does, which is no error. */
  public boolean isClosedPipe() {
    return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
  }
}
