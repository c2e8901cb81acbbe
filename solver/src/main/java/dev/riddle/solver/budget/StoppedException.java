package dev.riddle.solver.budget;

/** The budget ran out in a stage that has no partial result to give. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public StoppedException() {
    super("stopped by cancellation or the time limit", null, false, false);
  }
}
