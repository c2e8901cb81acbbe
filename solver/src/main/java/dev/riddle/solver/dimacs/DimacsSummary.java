package dev.riddle.solver.dimacs;

import java.util.List;

/**
 * What a DIMACS file held.
 *
 * @param variables the header's count, or the highest variable used if that is more
 */
public record DimacsSummary(int variables, long clauses, List<Warning> warnings) {
  /** Something odd that did not stop the reading, on a line that counts from 1. */
  public record Warning(long line, String message) {}
}
