package dev.riddle.language.inspect.compare;

import dev.riddle.language.analysis.result.Status;
import java.time.Duration;
import java.util.Map;

/**
 * What one run took.
 *
 * @param finished whether it did all that was asked, in the time that it had
 * @param counts the engine's statistics
 */
public record Effort(Status status, boolean finished, Map<String, Long> counts, Duration time) {
  public double seconds() {
    return time.toNanos() / 1e9;
  }
}
