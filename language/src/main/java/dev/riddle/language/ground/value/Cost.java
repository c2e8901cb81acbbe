package dev.riddle.language.ground.value;

import dev.riddle.language.model.Term;

/**
 * The prices of things, in grounding steps. Evaluating an expression is one step, and what may stay
 * in memory costs a step for about every three bytes, so that one limit bounds both time and heap.
 */
public final class Cost {
  public static final int NODE = 10;
  public static final int INSTANCE = 28;
  public static final int BINDING = 14;
  public static final int UNKNOWN = 22;
  public static final int REMEMBERED_CALL = 50;
  static final int LIST = 16;

  private static final int REFERENCE = 2;
  private static final int NUMBER = 30;
  private static final int BITS_PER_STEP = 24;

  private Cost() {}

  /** The price of holding on to a value whose nodes, if it has any, are paid for. */
  public static int ofKeeping(Value value) {
    if (value instanceof Value.Int number && number.term() instanceof Term.Constant constant) {
      return Value.Int.isShared(constant.value()) ? REFERENCE : NUMBER;
    }
    if (value instanceof Value.Member || value instanceof Value.Symbol) {
      return NODE;
    }
    return value instanceof Value.Bits bits ? NUMBER + ofBits(bits.word().width()) : REFERENCE;
  }

  /** The price of the digits of a number. */
  public static int ofBits(int bits) {
    return bits / BITS_PER_STEP;
  }
}
