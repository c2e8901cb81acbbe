package dev.riddle.solver.encode.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** The least and the greatest value that a result can have. */
public record Bounds(BigInteger min, BigInteger max) {
  static Bounds around(List<BigInteger> values) {
    return new Bounds(Collections.min(values), Collections.max(values));
  }

  public static Bounds ofAny(List<? extends IntegerValue> options) {
    return around(
        options.stream().flatMap(option -> Stream.of(option.min(), option.max())).toList());
  }

  static Bounds ofExtreme(List<? extends IntegerValue> operands, boolean greatest) {
    Bounds lows = around(operands.stream().map(IntegerValue::min).toList());
    Bounds highs = around(operands.stream().map(IntegerValue::max).toList());
    return greatest ? new Bounds(lows.max, highs.max) : new Bounds(lows.min, highs.min);
  }

  static Bounds ofProduct(IntegerValue a, IntegerValue b) {
    return atCorners(a, List.of(b.min(), b.max()), BigInteger::multiply);
  }

  static Bounds ofQuotient(IntegerValue dividend, IntegerValue divisor) {
    List<BigInteger> telling = new ArrayList<>(List.of(divisor.min(), divisor.max()));
    for (int nearZero = -1; nearZero <= 1; nearZero++) {
      telling.add(BigInteger.valueOf(nearZero).max(divisor.min()).min(divisor.max()));
    }
    return atCorners(dividend, telling, Arithmetic::floorQuotient);
  }

  static Bounds ofRemainder(IntegerValue divisor) {
    BigInteger min = divisor.min().add(BigInteger.ONE).min(BigInteger.ZERO);
    return new Bounds(min, divisor.max().subtract(BigInteger.ONE).max(BigInteger.ZERO));
  }

  private static Bounds atCorners(
      IntegerValue left, List<BigInteger> rights, BinaryOperator<BigInteger> operation) {
    List<BigInteger> corners = new ArrayList<>();
    for (BigInteger right : rights) {
      corners.add(operation.apply(left.min(), right));
      corners.add(operation.apply(left.max(), right));
    }
    return around(corners);
  }

  public int width() {
    return BinaryInteger.widthFor(min, max);
  }
}
