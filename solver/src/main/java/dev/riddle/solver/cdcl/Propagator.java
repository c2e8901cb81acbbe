package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.LiteralLists.START;
import static dev.riddle.solver.cdcl.Literals.negate;

/**
 * Unit propagation with two watched literals (Moskewicz and others, 2001), where most of the time
 * goes. A true blocker saves reading the clause at all, and the search for a new watch resumes
 * where it last stopped, which keeps long clauses linear (Gent, 2013).
 */
final class Propagator {
  static final int NO_CONFLICT = 0;

  private final Formula formula;
  private final Trail trail;
  private final Arena arena;
  private final LiteralLists binaries;
  private final LiteralLists watches;
  private final Counters counters;

  Propagator(Formula formula) {
    this.formula = formula;
    trail = formula.trail;
    arena = formula.arena;
    binaries = formula.binaries;
    watches = formula.watches;
    counters = formula.counters;
  }

  /** Draws all consequences of the trail. Returns a clause that is false, if it meets one. */
  int propagate() {
    int start = trail.propagated;
    int next = start;
    int conflict = NO_CONFLICT;
    while (conflict == NO_CONFLICT && next < trail.size) {
      int falsified = negate(trail.literals[next++]);
      conflict = visitBinaries(falsified);
      if (conflict == NO_CONFLICT) {
        conflict = visitWatches(falsified);
      }
    }
    trail.propagated = next;
    counters.propagations += next - start;
    return conflict;
  }

  /** At the root, a conflict refutes the formula. */
  void propagateAtRoot() {
    if (!formula.isRefuted() && propagate() != NO_CONFLICT) {
      formula.refute();
    }
  }

  private int visitBinaries(int falsified) {
    byte[] values = trail.values;
    int[] list = binaries.lists[falsified];
    int end = list[0];
    counters.ticks += 1 + (end >> 4);
    for (int i = START; i < end; i++) {
      int other = list[i];
      byte value = values[other];
      if (value == Trail.OPEN) {
        trail.assign(other, -falsified);
      } else if (value < 0) {
        arena.data[Arena.BINARY_CONFLICT] = falsified;
        arena.data[Arena.BINARY_CONFLICT + 1] = other;
        return Arena.BINARY_CONFLICT;
      }
    }
    return NO_CONFLICT;
  }

  private int visitWatches(int falsified) {
    byte[] values = trail.values;
    int[] data = arena.data;
    int[] list = watches.lists[falsified];
    int end = list[0];
    int kept = START;
    int visits = 0;
    for (int i = START; i < end; i += 2) {
      int blocker = list[i];
      int clause = list[i + 1];
      if (values[blocker] <= 0) {
        visits++;
        blocker = data[clause] ^ data[clause + 1] ^ falsified;
        byte value = values[blocker];
        if (value <= 0) {
          if (moveWatch(data, values, clause, falsified, blocker)) {
            continue;
          }
          if (value < 0) {
            System.arraycopy(list, i, list, kept, end - i);
            list[0] = kept + end - i;
            counters.ticks += visits;
            return clause;
          }
          trail.assign(blocker, clause);
        }
      }
      list[kept] = blocker;
      list[kept + 1] = clause;
      kept += 2;
    }
    if (kept != end) {
      list[0] = kept;
    }
    counters.ticks += visits + (end >> 4);
    return NO_CONFLICT;
  }

  /** Watches a literal that is not false in place of {@code falsified}, if the clause has one. */
  private boolean moveWatch(int[] data, byte[] values, int clause, int falsified, int other) {
    int size = data[clause + Arena.SIZE];
    int start = data[clause + Arena.SEARCH_START];
    int at = start;
    do {
      int literal = data[clause + at];
      if (values[literal] >= 0) {
        data[clause + Arena.SEARCH_START] = at;
        data[clause] = other;
        data[clause + 1] = literal;
        data[clause + at] = falsified;
        watches.addPair(literal, other, clause);
        return true;
      }
      at = at + 1 == size ? 2 : at + 1;
    } while (at != start);
    return false;
  }
}
