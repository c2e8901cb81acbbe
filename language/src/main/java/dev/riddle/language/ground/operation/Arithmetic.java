package dev.riddle.language.ground.operation;

import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.ground.value.Terms;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Words;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Relation;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Word;
import dev.riddle.language.syntax.ast.Operator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The arithmetic and bitwise operators, on integers and on bit-vectors. */
public final class Arithmetic {
  private Arithmetic() {}

  /** Operands joined from the left by operators of one level. */
  public static Value chain(List<Operand> operands, List<Operator> operators, Context context) {
    boolean additive = operators.get(0) == Operator.PLUS || operators.get(0) == Operator.MINUS;
    if (additive && operands.size() > 2 && !hasBits(operands)) {
      return sum(operands, operators, new Operation(context));
    }
    Operand result = operands.get(0);
    for (int i = 1; i < operands.size(); i++) {
      Operand next = operands.get(i);
      Value value = apply(operators.get(i - 1), result, next, context);
      result = new Operand(value, result.span().through(next.span()));
    }
    return result.value();
  }

  public static boolean hasBits(List<Operand> operands) {
    for (Operand operand : operands) {
      if (operand.value() instanceof Value.Bits) {
        return true;
      }
    }
    return false;
  }

  private static Value sum(List<Operand> operands, List<Operator> signs, Operation operation) {
    List<Term> terms = new ArrayList<>(operands.size());
    for (int i = 0; i < operands.size(); i++) {
      Term term = operation.term(operands.get(i));
      terms.add(i > 0 && signs.get(i - 1) == Operator.MINUS ? Terms.negated(term) : term);
    }
    return operation.integer(Terms.sum(terms));
  }

  private static Value apply(Operator operator, Operand left, Operand right, Context context) {
    Operation operation = new Operation(context);
    if (left.value() instanceof Value.Bits || right.value() instanceof Value.Bits) {
      return operation.bits(onWords(operator, left, right, operation));
    }
    Term first = operation.term(left);
    return operation.integer(
        switch (operator) {
          case PLUS -> Terms.plus(first, operation.term(right));
          case MINUS -> Terms.plus(first, Terms.negated(operation.term(right)));
          case TIMES -> Terms.product(first, operation.term(right));
          case DIVIDE -> Terms.quotient(first, divisor(right, operation));
          case REMAINDER -> Terms.remainder(first, divisor(right, operation));
          default -> Terms.of(bitwise(operator, left, right, operation));
        });
  }

  public static Value negate(Operand operand, Context context) {
    Operation operation = new Operation(context);
    if (operand.value() instanceof Value.Bits) {
      Word word = operation.word(operand);
      Word zero = Words.of(word.width(), BigInteger.ZERO);
      return operation.bits(Words.apply(Word.Operator.SUBTRACT, zero, word));
    }
    return operation.integer(Terms.negated(operation.term(operand)));
  }

  public static Value complement(Operand operand, Context context) {
    Operation operation = new Operation(context);
    if (operand.value() instanceof Value.Bits) {
      Word word = operation.word(operand);
      Word ones = Words.of(word.width(), BigInteger.ONE.negate());
      return operation.bits(Words.apply(Word.Operator.XOR, word, ones));
    }
    return operation.integer(Terms.of(bitPattern("~", operand, operation).not()));
  }

  private static Term divisor(Operand operand, Operation operation) {
    Term divisor = operation.term(operand);
    boolean positive =
        divisor instanceof Term.Variable variable && variable.unknown().domain().min().signum() > 0;
    if (!positive) {
      requireNonZero(
          Formulas.compare(Relation.NOT_EQUAL, divisor, Terms.of(0)), operand, operation);
    }
    return divisor;
  }

  private static void requireNonZero(Formula nonZero, Operand divisor, Operation operation) {
    if (divisor.value().isConstant() && Formulas.isFalse(nonZero)) {
      throw new Failure(divisor.span(), "division by zero: this divisor is 0");
    }
    operation.require(nonZero);
  }

  private static BigInteger bitwise(
      Operator operator, Operand left, Operand right, Operation operation) {
    BigInteger first = bitPattern(operator.symbol(), left, operation);
    if (isShift(operator)) {
      return shift(operator, first, amount(right, operation), operation.context());
    }
    BigInteger second = bitPattern(operator.symbol(), right, operation);
    if (operator == Operator.BIT_AND) {
      return first.and(second);
    }
    return operator == Operator.BIT_OR ? first.or(second) : first.xor(second);
  }

  private static BigInteger bitPattern(String sign, Operand operand, Operation operation) {
    Term term = operation.term(operand);
    if (operand.value() instanceof Value.Int && operation.context().isKnown(operand.value())) {
      return Terms.valueOf(term);
    }
    String advice =
        operand.value() instanceof Value.Bool
            ? "for Booleans write and, or, xor or not"
            : "convert an integer unknown with tobits(n, width)";
    throw new Failure(
        operand.span(), sign + " works on bit-vectors and constant integers; " + advice);
  }

  private static BigInteger shift(
      Operator operator, BigInteger number, BigInteger amount, Context context) {
    BigInteger length = BigInteger.valueOf(number.bitLength());
    if (operator == Operator.SHIFT_RIGHT || number.signum() == 0) {
      return number.shiftRight(amount.min(length).intValueExact());
    }
    context.expectBits(length.add(amount));
    return number.shiftLeft(amount.intValueExact());
  }

  private static BigInteger amount(Operand operand, Operation operation) {
    Term term = operation.term(operand);
    if (!operation.context().isKnown(operand.value())) {
      throw new Failure(
          operand.span(),
          "the amount of a shift must be a constant or a bit-vector; convert it with"
              + " tobits(n, width)");
    }
    if (Terms.valueOf(term).signum() < 0) {
      throw Failure.expected(operand.span(), "a shift by 0 or more", operand.value(), "");
    }
    return Terms.valueOf(term);
  }

  private static boolean isShift(Operator operator) {
    return operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT;
  }

  private static Word onWords(Operator operator, Operand left, Operand right, Operation operation) {
    CommonType type =
        CommonType.of(List.of(left, right), "combine", left.span().through(right.span()));
    if (!type.isBits()) {
      throw Mistakes.notInteger(left.value() instanceof Value.Bits ? right : left);
    }
    Word first = type.word(left, operation);
    Word second =
        isShift(operator) ? wordAmount(right, first, operation) : type.word(right, operation);
    if (operator == Operator.DIVIDE || operator == Operator.REMAINDER) {
      Word zero = Words.of(second.width(), BigInteger.ZERO);
      requireNonZero(Words.compare(Relation.NOT_EQUAL, second, zero), right, operation);
    }
    return Words.apply(wordOperator(operator), first, second);
  }

  private static Word wordAmount(Operand operand, Word shifted, Operation operation) {
    if (operand.value() instanceof Value.Bits) {
      return operation.word(operand);
    }
    BigInteger width = BigInteger.valueOf(shifted.width());
    return Words.of(shifted.width(), amount(operand, operation).min(width));
  }

  private static Word.Operator wordOperator(Operator operator) {
    return switch (operator) {
      case PLUS -> Word.Operator.ADD;
      case MINUS -> Word.Operator.SUBTRACT;
      case TIMES -> Word.Operator.MULTIPLY;
      case DIVIDE -> Word.Operator.DIVIDE;
      case REMAINDER -> Word.Operator.REMAINDER;
      case BIT_AND -> Word.Operator.AND;
      case BIT_OR -> Word.Operator.OR;
      case BIT_XOR -> Word.Operator.XOR;
      case SHIFT_LEFT -> Word.Operator.SHIFT_LEFT;
      case SHIFT_RIGHT -> Word.Operator.SHIFT_RIGHT;
      case IFF, IMPLIES, OR, XOR, AND -> throw new IllegalArgumentException(operator.symbol());
    };
  }
}
