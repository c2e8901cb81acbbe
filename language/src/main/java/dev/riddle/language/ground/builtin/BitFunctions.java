package dev.riddle.language.ground.builtin;

import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Folding;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.ground.value.Words;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Word;
import dev.riddle.language.syntax.ast.Builtin;
import java.math.BigInteger;

/** The conversions between bit-vectors, integers and Booleans. */
final class BitFunctions {
  private BitFunctions() {}

  static int width(Call call, int argument) {
    Operand operand = call.argument(argument);
    BigInteger width = call.operation().constant(operand, "the width of a bit-vector");
    if (width.signum() <= 0 || width.compareTo(BigInteger.valueOf(Words.WIDEST)) > 0) {
      throw Failure.expected(
          operand.span(), "a width from 1 to " + Words.WIDEST, operand.value(), "");
    }
    return width.intValueExact();
  }

  static Value toInteger(Call call) {
    Operation operation = call.operation();
    Word word = operation.word(call.argument(0));
    return operation.integer(Words.toTerm(word, call.builtin() == Builtin.SIGNED));
  }

  static Value toBits(Call call) {
    Operation operation = call.operation();
    Term number = operation.term(call.argument(0));
    return operation.bits(Words.of(width(call, 1), number));
  }

  static Value bit(Call call) {
    Operation operation = call.operation();
    Word word = operation.word(call.argument(0));
    Operand index = call.argument(1);
    Term position = operation.term(index);
    BigInteger highest = BigInteger.valueOf(word.width() - 1L);
    Formula inRange = Formulas.within(position, BigInteger.ZERO, highest);
    if (index.value().isConstant() && Formulas.isFalse(inRange)) {
      throw new Failure(
          index.span(),
          "bit " + Wording.brief(index.value()) + " is out of range: the bits are 0.." + highest);
    }
    operation.require(inRange);
    if (position instanceof Term.Constant constant) {
      int known = Formulas.isTrue(inRange) ? constant.value().intValueExact() : 0;
      return operation.bool(Folding.fold(new Formula.Bit(word, known)));
    }
    Word amount = Words.of(Math.max(1, highest.bitLength()), position);
    return operation.bool(new Formula.Bit(Words.apply(Word.Operator.SHIFT_RIGHT, word, amount), 0));
  }
}
