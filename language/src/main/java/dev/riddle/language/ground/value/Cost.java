package dev.riddle.language.ground.value;

import dev.riddle.language.model.Term;

/**
 * The prices of things, in grounding steps. Evaluating an expression is one step, and what may stay
 * in memory costs a step for about every five bytes, so that one limit bounds both time and heap.
 */
public final class Cost {
  public static final int NODE = 6;
  public static final int INSTANCE = 18;
  public static final int BINDING = 3;
  public static final int SHOW = 30;
  public static final int ROUND = 18;
  public static final int UNKNOWN = 13;
  public static final int REMEMBERED_CALL = 40;

  /** An edge of a graph, with the adjacency lists that encoding its connectivity keeps. */
  public static final int EDGE = 70;

  static final int LIST = 10;

  private static final int REFERENCE = 1;
  private static final int NUMBER = 21;
  private static final int BITS_PER_STEP = 40;
  private static final int BIT_PAIRS_PER_STEP = 1 << 18;

  private Cost() {}

  /** The price of holding on to a value whose nodes, if it has any, are paid for. */
  public static int ofKeeping(Value value) {
    if (value instanceof Value.Int number && number.term() instanceof Term.Constant constant) {
      return Value.Int.isShared(constant.value()) ? REFERENCE : NUMBER;
    }
    if (value instanceof Value.Member || value instanceof Value.Symbol) {
      return NODE;
    }
    return value instanceof Value.Bits bits
        ? NUMBER + bits.word().width() / BITS_PER_STEP
        : REFERENCE;
  }

  /** The price of computing a long number: its digits, and the quadratic time of a product. */
  static long ofComputing(int bits) {
    return bits / BITS_PER_STEP + (long) bits * bits / BIT_PAIRS_PER_STEP;
  }
}
