package dev.riddle.solver.encode.integer;

import dev.riddle.solver.encode.circuit.Clausifier;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;

/** The non-linear operations: value by value while that stays small, and on bits beyond. */
public final class Arithmetic {
  private static final int MOST_TABLE_CELLS = 1024;
  private static final int MOST_VALUES = 4096;

  private final SmallArithmetic small;
  private final BinaryArithmetic binary;

  public Arithmetic(Clausifier clausifier, Consumer<int[]> requireAtMostOne) {
    this.small = new SmallArithmetic(clausifier, requireAtMostOne);
    this.binary = new BinaryArithmetic(clausifier.circuit());
  }

  public SmallInteger affine(SmallInteger x, BigInteger factor, BigInteger offset) {
    return factor.equals(BigInteger.ONE) && offset.signum() == 0
        ? x
        : small.affine(x, factor, offset);
  }

  public IntegerValue product(IntegerValue a, IntegerValue b) {
    for (List<IntegerValue> pair : List.of(List.of(a, b), List.of(b, a))) {
      if (pair.get(0) instanceof SmallInteger flag && isFlag(flag)) {
        return choice(
            flag.reaches(1), pair.get(1), SmallInteger.constant(flag.clausifier, BigInteger.ZERO));
      }
    }
    return tabulate(a, b, BigInteger::multiply).orElseGet(() -> binary.product(a, b));
  }

  /** Rounds down; 0 if the divisor is 0. */
  public IntegerValue quotient(IntegerValue a, IntegerValue b) {
    return tabulate(a, b, Arithmetic::floorQuotient).orElseGet(() -> binary.quotient(a, b));
  }

  /** Has the divisor's sign; 0 if the divisor is 0. */
  public IntegerValue remainder(IntegerValue a, IntegerValue b) {
    return tabulate(a, b, Arithmetic::floorRemainder).orElseGet(() -> binary.remainder(a, b));
  }

  /** Any function of two integers, if its table is small. */
  public Optional<IntegerValue> tabulate(
      IntegerValue a, IntegerValue b, BinaryOperator<BigInteger> function) {
    if (!(a instanceof SmallInteger left) || !(b instanceof SmallInteger right)) {
      return Optional.empty();
    }
    if (left.isConstant()) {
      return Optional.of(small.map(right, value -> function.apply(left.min(), value)));
    }
    if (right.isConstant() || left == right) {
      return Optional.of(
          small.map(left, value -> function.apply(value, left == right ? value : right.min())));
    }
    boolean fits = (long) left.size() * right.size() <= MOST_TABLE_CELLS;
    return fits ? Optional.of(small.tabulate(left, right, function)) : Optional.empty();
  }

  public IntegerValue absolute(IntegerValue x) {
    if (x.min().signum() >= 0) {
      return x;
    }
    return x instanceof SmallInteger listed ? small.absolute(listed) : binary.absolute(x);
  }

  /** The greatest or the least of one or more operands. */
  public IntegerValue extreme(List<IntegerValue> operands, boolean greatest) {
    List<SmallInteger> listed = ifAllSmall(operands);
    if (!listed.isEmpty()) {
      Bounds bounds = Bounds.ofExtreme(operands, greatest);
      return small.extreme(listed, greatest, bounds.min(), bounds.max());
    }
    IntegerValue best = operands.get(0);
    for (IntegerValue operand : operands.subList(1, operands.size())) {
      best = binary.extreme(best, operand, greatest);
    }
    return best;
  }

  public IntegerValue choice(int condition, IntegerValue then, IntegerValue otherwise) {
    List<IntegerValue> options = List.of(otherwise, then);
    List<SmallInteger> listed = ifAllSmall(options);
    if (listed.isEmpty()) {
      return binary.select(new int[] {-condition, condition}, options);
    }
    return small.choice(condition, listed.get(1), listed.get(0));
  }

  /** The option whose selector is true; exactly one must be, in every assignment. */
  public IntegerValue select(int[] selectors, List<IntegerValue> options) {
    if (options.stream().allMatch(IntegerValue::isConstant)) {
      return small.lookUp(selectors, options.stream().map(IntegerValue::min).toList());
    }
    List<SmallInteger> listed = ifAllSmall(options);
    return listed.isEmpty() ? binary.select(selectors, options) : small.select(selectors, listed);
  }

  /** The integers as small ones, or none if one is not small or they have too many values. */
  private static List<SmallInteger> ifAllSmall(List<IntegerValue> integers) {
    if (!integers.stream().allMatch(SmallInteger.class::isInstance)) {
      return List.of();
    }
    List<SmallInteger> listed = integers.stream().map(SmallInteger.class::cast).toList();
    return SmallArithmetic.union(listed).size() <= MOST_VALUES ? listed : List.of();
  }

  private static boolean isFlag(SmallInteger x) {
    return x.min().signum() == 0 && x.max().equals(BigInteger.ONE);
  }

  public static BigInteger floorQuotient(BigInteger dividend, BigInteger divisor) {
    if (divisor.signum() == 0) {
      return BigInteger.ZERO;
    }
    return dividend.subtract(floorRemainder(dividend, divisor)).divide(divisor);
  }

  private static BigInteger floorRemainder(BigInteger dividend, BigInteger divisor) {
    if (divisor.signum() == 0) {
      return BigInteger.ZERO;
    }
    BigInteger remainder = dividend.remainder(divisor);
    return remainder.signum() * divisor.signum() < 0 ? remainder.add(divisor) : remainder;
  }
}
