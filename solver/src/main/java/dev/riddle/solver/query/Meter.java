package dev.riddle.solver.query;

/** Told how far a query has come. */
@FunctionalInterface
public interface Meter {
  Meter NONE = (done, total) -> {};

  void report(long done, long total);
}
