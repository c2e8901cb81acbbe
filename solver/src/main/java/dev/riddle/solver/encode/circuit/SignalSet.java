package dev.riddle.solver.encode.circuit;

import java.util.Arrays;

/** A set of signals, in which a signal and its negation are different members. */
final class SignalSet {
  private long[] words = new long[16];

  /** Returns whether the signal is new. */
  boolean add(int signal) {
    if (contains(signal)) {
      return false;
    }
    int bit = bitOf(signal);
    if (bit / Long.SIZE >= words.length) {
      words = Arrays.copyOf(words, bit / Long.SIZE * 2);
    }
    words[bit / Long.SIZE] |= 1L << bit;
    return true;
  }

  void remove(int signal) {
    if (contains(signal)) {
      words[bitOf(signal) / Long.SIZE] ^= 1L << bitOf(signal);
    }
  }

  boolean contains(int signal) {
    int bit = bitOf(signal);
    return bit / Long.SIZE < words.length && (words[bit / Long.SIZE] & (1L << bit)) != 0;
  }

  private static int bitOf(int signal) {
    return signal > 0 ? 2 * signal : 1 - 2 * signal;
  }
}
