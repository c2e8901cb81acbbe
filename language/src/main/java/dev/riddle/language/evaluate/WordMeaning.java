package dev.riddle.language.evaluate;

import dev.riddle.language.model.Word;
import java.math.BigInteger;

/** The value of one bit-vector, given the slots that hold its operands' values. */
final class WordMeaning {
  private WordMeaning() {}

  static BigInteger value(Word word, int[] in, Registers values) {
    return unwrapped(word, in, values).mod(BigInteger.ONE.shiftLeft(word.width()));
  }

  private static BigInteger unwrapped(Word word, int[] in, Registers values) {
    if (word instanceof Word.Constant constant) {
      return constant.value();
    } else if (word instanceof Word.Choice) {
      return values.exact(values.isTrue(in[0]) ? in[1] : in[2]);
    } else if (word instanceof Word.Operation operation) {
      return apply(operation, values.exact(in[0]), values.exact(in[1]));
    }
    return values.exact(in[0]);
  }

  private static BigInteger apply(Word.Operation operation, BigInteger left, BigInteger right) {
    BigInteger width = BigInteger.valueOf(operation.width());
    return switch (operation.operator()) {
      case ADD -> left.add(right);
      case SUBTRACT -> left.subtract(right);
      case MULTIPLY -> left.multiply(right);
      case DIVIDE -> right.signum() == 0 ? BigInteger.ZERO : left.divide(right);
      case REMAINDER -> right.signum() == 0 ? BigInteger.ZERO : left.mod(right);
      case AND -> left.and(right);
      case OR -> left.or(right);
      case XOR -> left.xor(right);
      case SHIFT_LEFT -> left.shiftLeft(right.min(width).intValueExact());
      case SHIFT_RIGHT -> left.shiftRight(right.min(width).intValueExact());
    };
  }
}
