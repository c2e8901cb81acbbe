package dev.riddle.solver.budget;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How long and how large a job may get. Any thread may cancel it; every stage polls it. */
public final class Budget {
  private static final long NO_TIMEOUT = Long.MAX_VALUE;

  private final @Nullable Budget parent;
  private final Map<Limit, Long> limits;
  private final long startNanos = System.nanoTime();
  private final long timeoutNanos;
  private volatile boolean cancelled;

  private Budget(@Nullable Budget parent, Map<Limit, Long> limits, long timeoutNanos) {
    this.parent = parent;
    this.limits = limits;
    this.timeoutNanos = timeoutNanos;
  }

  /** A budget with the standard size limits and no deadline. */
  public static Budget standard() {
    return new Budget(null, Map.of(), NO_TIMEOUT);
  }

  /** A budget that ends with this one, and can also be cancelled on its own. */
  public Budget child() {
    return new Budget(this, limits, NO_TIMEOUT);
  }

  /** A child that also ends {@code timeout} from now. */
  public Budget withTimeout(Duration timeout) {
    boolean endless = timeout.compareTo(Duration.ofNanos(NO_TIMEOUT)) >= 0;
    return new Budget(this, limits, endless ? NO_TIMEOUT : timeout.toNanos());
  }

  /** The same size limits, and no end: for a short step that must not be left half done. */
  public Budget uninterruptible() {
    return new Budget(null, limits, NO_TIMEOUT);
  }

  /** A child with another value for one size limit. */
  public Budget withLimit(Limit limit, long value) {
    Map<Limit, Long> changed = new EnumMap<>(Limit.class);
    changed.putAll(limits);
    changed.put(limit, value);
    return new Budget(this, changed, NO_TIMEOUT);
  }

  public void cancel() {
    cancelled = true;
  }

  /** Whether work should stop. It reads the clock, so hot loops ask only now and then. */
  public boolean isSpent() {
    if (cancelled || (parent != null && parent.isSpent())) {
      return true;
    }
    return timeoutNanos != NO_TIMEOUT && System.nanoTime() - startNanos >= timeoutNanos;
  }

  /** Throws {@link StoppedException} if work should stop. */
  public void check() {
    if (isSpent()) {
      throw new StoppedException();
    }
  }

  public long limit(Limit limit) {
    return limits.getOrDefault(limit, limit.standard());
  }
}
