package dev.riddle.solver.batch;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** What an engine has done so far, by name. */
public final class Counts {
  /** The things that are counted. Every engine reports the first three. */
  public enum Kind {
    DECISIONS,
    CONFLICTS,
    PROPAGATIONS,
    PURE,
    BACKTRACKS,
    RESOLVENTS,
    SUBSUMED,
    ELIMINATED,
    CALLS
  }

  private final long[] counts = new long[Kind.values().length];

  public void add(Kind kind) {
    counts[kind.ordinal()]++;
  }

  Map<String, Long> byName() {
    Map<String, Long> named = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      if (counts[kind.ordinal()] > 0 || kind.compareTo(Kind.PROPAGATIONS) <= 0) {
        named.put(kind.name().toLowerCase(Locale.ROOT), counts[kind.ordinal()]);
      }
    }
    return named;
  }
}
