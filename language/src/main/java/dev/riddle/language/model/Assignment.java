package dev.riddle.language.model;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A value for every unknown of a model, aux ones too, numbered as in {@link Domain}. */
public final class Assignment {
  private final long[] narrow;
  private final Map<Integer, BigInteger> wide;

  /** Takes over both arguments, which go by id. {@code wide} has the values that fit no long. */
  public Assignment(long[] narrow, Map<Integer, BigInteger> wide) {
    this.narrow = narrow;
    this.wide = wide;
  }

  public static Assignment of(List<BigInteger> values) {
    long[] narrow = new long[values.size()];
    Map<Integer, BigInteger> wide = new HashMap<>();
    for (int id = 0; id < narrow.length; id++) {
      BigInteger value = values.get(id);
      narrow[id] = value.longValue();
      if (value.bitLength() >= Long.SIZE) {
        wide.put(id, value);
      }
    }
    return new Assignment(narrow, wide);
  }

  public boolean isTrue(int id) {
    return narrow[id] != 0;
  }

  public boolean fitsLong(int id) {
    return wide.isEmpty() || !wide.containsKey(id);
  }

  /** The value without allocation; right only if {@link #fitsLong}. */
  public long longValue(int id) {
    return narrow[id];
  }

  public BigInteger value(int id) {
    BigInteger value = wide.isEmpty() ? null : wide.get(id);
    return value != null ? value : BigInteger.valueOf(narrow[id]);
  }

  public Datum datum(Unknown unknown) {
    return Datum.of(unknown.domain(), value(unknown.id()));
  }
}
