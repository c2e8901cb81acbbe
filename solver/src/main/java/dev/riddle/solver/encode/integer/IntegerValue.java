package dev.riddle.solver.encode.integer;

import java.math.BigInteger;

/** An integer whose value the circuit determines. It is equal only to itself. */
public sealed interface IntegerValue permits SmallInteger, BinaryInteger {
  BigInteger min();

  BigInteger max();

  /** How many values it is known to be among. */
  default BigInteger valueCount() {
    return max().subtract(min()).add(BigInteger.ONE);
  }

  int equalTo(BigInteger value);

  int atLeast(BigInteger value);

  BinaryInteger binary();

  default int atMost(BigInteger value) {
    return -atLeast(value.add(BigInteger.ONE));
  }

  default boolean isConstant() {
    return min().equals(max());
  }
}
