package dev.riddle.server.cli.run;

/** The exit statuses. A batch ends with the highest. */
public final class Exit {
  public static final int DONE = 0;

  /** No solution, a refuted claim, or a file that is not formatted. */
  public static final int NO = 1;

  public static final int BAD_INPUT = 2;

  /** By the time limit or for lack of memory. */
  public static final int STOPPED = 3;

  /** A fault in Riddle itself; the number is that of {@code EX_SOFTWARE}. */
  public static final int INTERNAL_ERROR = 70;

  private Exit() {}
}
