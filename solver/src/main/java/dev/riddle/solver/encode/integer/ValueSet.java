package dev.riddle.solver.encode.integer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;

/** A non-empty, increasing list of integers that is short enough to give each a signal. */
public final class ValueSet {
  private final BigInteger[] values;

  private ValueSet(BigInteger[] values) {
    this.values = values;
  }

  public static ValueSet of(Collection<BigInteger> values) {
    return new ValueSet(new TreeSet<>(values).toArray(new BigInteger[0]));
  }

  public static ValueSet range(BigInteger min, BigInteger max) {
    BigInteger[] values = new BigInteger[max.subtract(min).intValueExact() + 1];
    Arrays.setAll(values, i -> min.add(BigInteger.valueOf(i)));
    return new ValueSet(values);
  }

  public int size() {
    return values.length;
  }

  public BigInteger get(int index) {
    return values[index];
  }

  public List<BigInteger> asList() {
    return Collections.unmodifiableList(Arrays.asList(values));
  }

  /** Negative if the value is absent. */
  public int indexOf(BigInteger value) {
    return Arrays.binarySearch(values, value);
  }

  /** The index of the first value that is not smaller, or the size. */
  public int ceilingIndex(BigInteger value) {
    int found = indexOf(value);
    return found >= 0 ? found : -found - 1;
  }
}
