package dev.riddle.language.inspect.compare;

import org.jspecify.annotations.Nullable;

/**
 * One line of a comparison.
 *
 * @param name of the encoding or the heuristic
 * @param alternative null for a heuristic
 * @param effort null if it could not run
 * @param refusal why it passes a limit, if it does
 */
public record Row(
    String name,
    @Nullable Alternative alternative,
    Alternative.@Nullable Sizes sizes,
    @Nullable Effort effort,
    @Nullable String refusal) {
  /** Whether it needed more time than it had. */
  public boolean timedOut() {
    return refusal == null && (effort == null || !effort.finished());
  }

  Row with(Effort measured) {
    return new Row(name, alternative, sizes, measured, null);
  }

  Row refused(String why) {
    return new Row(name, alternative, sizes, null, why);
  }
}
