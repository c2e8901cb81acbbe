package dev.riddle.solver.dimacs;

import java.io.IOException;

/** A DIMACS file cannot be read. The message names the cause, but not the file or the place. */
public final class DimacsException extends IOException {
  private static final long serialVersionUID = 1;

  private final long line;
  private final long column;

  DimacsException(String message, long line, long column) {
    super(message);
    this.line = line;
    this.column = column;
  }

  /** Counts from 1. */
  public long line() {
    return line;
  }

  /** Counts from 1. */
  public long column() {
    return column;
  }
}
