package dev.riddle.language.evaluate;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Exact integers in numbered slots: a long each, and a BigInteger only where that is too small. */
final class Registers {
  private final long[] narrow;
  private @Nullable BigInteger @Nullable [] wide;

  Registers(int size) {
    narrow = new long[size];
  }

  /** Whether every value so far fits a long. */
  boolean allNarrow() {
    return wide == null;
  }

  /** Right only if the slot's value fits a long. */
  long narrow(int slot) {
    return narrow[slot];
  }

  boolean isTrue(int slot) {
    return narrow[slot] != 0;
  }

  BigInteger exact(int slot) {
    BigInteger value = wide == null ? null : wide[slot];
    return value != null ? value : BigInteger.valueOf(narrow[slot]);
  }

  int compare(int left, int right) {
    return allNarrow()
        ? Long.compare(narrow[left], narrow[right])
        : exact(left).compareTo(exact(right));
  }

  void set(int slot, long value) {
    narrow[slot] = value;
  }

  void set(int slot, boolean value) {
    narrow[slot] = value ? 1 : 0;
  }

  void set(int slot, BigInteger value) {
    narrow[slot] = value.longValue();
    if (value.bitLength() >= Long.SIZE) {
      if (wide == null) {
        wide = new BigInteger[narrow.length];
      }
      wide[slot] = value;
    }
  }

  void copy(int slot, int from) {
    if (allNarrow()) {
      narrow[slot] = narrow[from];
    } else {
      set(slot, exact(from));
    }
  }
}
