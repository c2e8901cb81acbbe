package dev.riddle.language.model;

import java.math.BigInteger;
import java.util.List;

/** The values of an unknown, as integers: false is 0, and enum members count from 0. */
public sealed interface Domain {
  BigInteger min();

  BigInteger max();

  default BigInteger size() {
    return max().subtract(min()).add(BigInteger.ONE);
  }

  /** The value at {@code index} in increasing order, from 0. */
  default BigInteger valueAt(int index) {
    return min().add(BigInteger.valueOf(index));
  }

  /** False and true. */
  record Bool() implements Domain {
    @Override
    public BigInteger min() {
      return BigInteger.ZERO;
    }

    @Override
    public BigInteger max() {
      return BigInteger.ONE;
    }
  }

  /** Every integer from min to max. */
  record Range(@Override BigInteger min, @Override BigInteger max) implements Domain {}

  /** Increasing integers with gaps between them. */
  record Listed(List<BigInteger> values) implements Domain {
    @Override
    public BigInteger min() {
      return values.get(0);
    }

    @Override
    public BigInteger max() {
      return values.get(values.size() - 1);
    }

    @Override
    public BigInteger size() {
      return BigInteger.valueOf(values.size());
    }

    @Override
    public BigInteger valueAt(int index) {
      return values.get(index);
    }
  }

  /** Members of one enum, by their increasing positions in it: all of them, or some. */
  record Members(String enumName, List<String> allMembers, Domain positions) implements Domain {
    @Override
    public BigInteger min() {
      return positions.min();
    }

    @Override
    public BigInteger max() {
      return positions.max();
    }

    @Override
    public BigInteger size() {
      return positions.size();
    }

    @Override
    public BigInteger valueAt(int index) {
      return positions.valueAt(index);
    }
  }

  /** An unsigned bit-vector. */
  record Bits(int width) implements Domain {
    @Override
    public BigInteger min() {
      return BigInteger.ZERO;
    }

    @Override
    public BigInteger max() {
      return BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
    }
  }
}
