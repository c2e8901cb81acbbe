package dev.riddle.server.cli.console;

import dev.riddle.solver.text.TextInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Standard output cannot be written. */
public final class OutputFailure extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;

  OutputFailure(IOException cause) {
    super(TextInput.reason(cause), cause, false, false);
  }

  /** Whether the reader has left, as {@code head} does, which is no error. */
  public boolean isClosedPipe() {
    return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe") || writesToPipe();
  }

  /** For systems that report a closed pipe in another language. */
  private static boolean writesToPipe() {
    try {
      int mode = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode");
      return (mode & FILE_TYPE) == PIPE;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
