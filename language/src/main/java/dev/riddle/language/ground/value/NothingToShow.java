package dev.riddle.language.ground.value;

/** Ends the evaluation of a {@code show} that needs a value and has none to go on. */
public final class NothingToShow extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NothingToShow() {
    super(null, null, false, false);
  }
}
