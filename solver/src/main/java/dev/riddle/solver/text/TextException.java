package dev.riddle.solver.text;

import java.io.IOException;

/** The input cannot be read as text. The message names the cause, but not the file. */
public final class TextException extends IOException {
  private static final long serialVersionUID = 1;

  private final int line;

  TextException(String message) {
    this(message, 0);
  }

  TextException(String message, int line) {
    super(message);
    this.line = line;
  }

  /** The line of the fault, from 1; 0 if it concerns the whole input or the line is not known. */
  public int line() {
    return line;
  }
}
