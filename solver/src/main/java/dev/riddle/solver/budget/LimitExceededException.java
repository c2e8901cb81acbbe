package dev.riddle.solver.budget;

import java.util.Locale;

/** The input is too large. The stage that knows the statement turns this into a diagnostic. */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Limit limit;

  /** {@code need} is the start of a sentence, such as "this needs 4,000,000,000 clauses". */
  public LimitExceededException(Limit limit, long allowed, String need) {
    super(describe(limit, allowed, need));
    this.limit = limit;
  }

  /** {@code alternative} is a clause that names a way to need less. */
  public LimitExceededException(Limit limit, long allowed, String need, String alternative) {
    super(describe(limit, allowed, need) + "; " + alternative);
    this.limit = limit;
  }

  private static String describe(Limit limit, long allowed, String need) {
    return String.format(Locale.ROOT, "%s, past the limit of %,d%s", need, allowed, advice(limit));
  }

  private static String advice(Limit limit) {
    return limit.isAdjustable() ? " (raise it with --limit " + limit.key() + "=N)" : "";
  }

  public Limit limit() {
    return limit;
  }
}
