package dev.riddle.solver.budget;

import java.util.Locale;

/** The input is too large. The stage that knows the statement turns this into a diagnostic. */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Limit limit;

  /** {@code need} is the start of a sentence, such as "this needs 4,000,000,000 clauses". */
  public LimitExceededException(Limit limit, long allowed, String need) {
    super(String.format(Locale.ROOT, "%s, past the limit of %,d%s", need, allowed, advice(limit)));
    this.limit = limit;
  }

  private static String advice(Limit limit) {
    return limit.isAdjustable() ? " (raise it with --limit " + limit.key() + "=N)" : "";
  }

  public Limit limit() {
    return limit;
  }
}
