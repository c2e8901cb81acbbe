package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.positive;
import static dev.riddle.solver.cdcl.Literals.variable;

import java.util.Arrays;

/**
 * The value to try for each variable. The last one it had is kept (Pipatsrisawat and Darwiche,
 * 2007), so that a backjump loses no solved part. The stable mode aims instead at the longest
 * assignment that had no conflict (Biere and Fleury, 2020), which finds models much sooner.
 */
final class Phases {
  static final byte UNSET = 0;

  private final Trail trail;

  /** By variable: {@link Trail#TRUE}, {@link Trail#FALSE} or, but for the saved ones, unset. */
  byte[] saved = new byte[1];

  private byte[] target = new byte[1];
  private byte[] best = new byte[1];
  private byte[] suggested = new byte[1];
  private int targetSize;
  private int bestSize;

  Phases(Trail trail) {
    this.trail = trail;
  }

  void grow() {
    int old = saved.length;
    int capacity = trail.capacity();
    if (old < capacity) {
      saved = Arrays.copyOf(saved, capacity);
      Arrays.fill(saved, old, capacity, Trail.TRUE);
      target = Arrays.copyOf(target, capacity);
      best = Arrays.copyOf(best, capacity);
      suggested = Arrays.copyOf(suggested, capacity);
    }
  }

  private static byte phaseOf(int literal) {
    return (byte) (1 - 2 * (literal & 1));
  }

  void save(int literal) {
    saved[variable(literal)] = phaseOf(literal);
  }

  void suggest(int literal) {
    grow();
    suggested[variable(literal)] = phaseOf(literal);
  }

  void clearSuggestions() {
    Arrays.fill(suggested, UNSET);
  }

  int literalFor(int variable, boolean useTarget) {
    byte phase = suggested[variable];
    if (phase == UNSET && useTarget) {
      phase = target[variable];
    }
    if (phase == UNSET) {
      phase = saved[variable];
    }
    return phase == Trail.TRUE ? positive(variable) : Literals.negate(positive(variable));
  }

  /** Notes that the first {@code size} literals of the trail had no conflict. */
  void recordConsistent(int size) {
    if (size > targetSize) {
      targetSize = size;
      copyTrail(target, size);
    }
    if (size > bestSize) {
      bestSize = size;
      copyTrail(best, size);
    }
  }

  private void copyTrail(byte[] phases, int size) {
    for (int i = trail.rootSize(); i < size; i++) {
      phases[variable(trail.literals[i])] = phaseOf(trail.literals[i]);
    }
  }

  void returnToBest() {
    for (int variable = 1; variable <= trail.variableCount; variable++) {
      if (best[variable] != UNSET) {
        saved[variable] = best[variable];
      }
    }
    bestSize = 0;
  }

  void forgetTarget() {
    if (targetSize > 0) {
      Arrays.fill(target, UNSET);
      targetSize = 0;
    }
  }

  /** Records from a call with other clauses or assumptions might never be beaten. */
  void forgetRecords() {
    forgetTarget();
    bestSize = 0;
  }
}
