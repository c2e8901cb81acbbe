package dev.riddle.language.analysis.result;

import java.math.BigInteger;
import java.util.Objects;

/**
 * The state of an optimization.
 *
 * @param bound no solution is better than this: a lower bound, or an upper one for maximize
 */
public record Optimum(Solution best, BigInteger bound) {
  public BigInteger objective() {
    return Objects.requireNonNull(best.objective());
  }

  public boolean proved() {
    return bound.equals(objective());
  }
}
