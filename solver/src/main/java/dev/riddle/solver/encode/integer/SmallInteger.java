package dev.riddle.solver.encode.integer;

import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Clausifier;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An integer with a signal per value. A subclass supplies the direct view, the order view or both;
 * a missing view is channelled from the other when a constraint first asks for it.
 */
public abstract non-sealed class SmallInteger implements IntegerValue {
  final Clausifier clausifier;
  private final ValueSet values;
  private int @Nullable [] direct;
  private int @Nullable [] order;
  private @Nullable BinaryInteger binary;

  SmallInteger(Clausifier clausifier, ValueSet values) {
    this.clausifier = clausifier;
    this.values = values;
  }

  public static SmallInteger constant(Clausifier clausifier, BigInteger value) {
    return ofOrder(clausifier, ValueSet.of(List.of(value)), index -> Circuit.TRUE);
  }

  /** 1 if the signal is true, else 0. */
  public static SmallInteger indicator(Clausifier clausifier, int signal) {
    return ofOrder(clausifier, ValueSet.range(BigInteger.ZERO, BigInteger.ONE), index -> signal);
  }

  static SmallInteger ofDirect(Clausifier clausifier, ValueSet values, IntUnaryOperator is) {
    return new SmallInteger(clausifier, values) {
      @Override
      int encodeIs(int index) {
        return is.applyAsInt(index);
      }
    };
  }

  static SmallInteger ofOrder(Clausifier clausifier, ValueSet values, IntUnaryOperator reaches) {
    return new SmallInteger(clausifier, values) {
      @Override
      int encodeReaches(int index) {
        return reaches.applyAsInt(index);
      }
    };
  }

  /** Both views, each as a function of the value. */
  static SmallInteger ofViews(
      Clausifier clausifier,
      ValueSet values,
      ToIntFunction<BigInteger> equalTo,
      ToIntFunction<BigInteger> atLeast) {
    return new SmallInteger(clausifier, values) {
      @Override
      int encodeIs(int index) {
        return equalTo.applyAsInt(values.get(index));
      }

      @Override
      int encodeReaches(int index) {
        return atLeast.applyAsInt(values.get(index));
      }
    };
  }

  public final ValueSet values() {
    return values;
  }

  public final int size() {
    return values.size();
  }

  /** Whether the integer is the value at this index. */
  public final int is(int index) {
    if (size() == 1) {
      return Circuit.TRUE;
    }
    if (direct == null) {
      direct = new int[size()];
    }
    if (direct[index] == 0) {
      direct[index] = encodeIs(index);
    }
    return direct[index];
  }

  /** Whether the integer is at least the value at this index, which may be the size. */
  public final int reaches(int index) {
    if (index == 0 || index == size()) {
      return Circuit.constant(index == 0);
    }
    if (order == null) {
      order = new int[size()];
    }
    if (order[index] == 0) {
      int signal = encodeReaches(index);
      order[index] = signal;
    }
    return order[index];
  }

  int encodeIs(int index) {
    return clausifier.circuit().and(reaches(index), -reaches(index + 1));
  }

  int encodeReaches(int index) {
    if (index == 1 || index == size() - 1) {
      return index == 1 ? -is(0) : is(index);
    }
    int[] ladder = Channels.orderFromDirect(this);
    order = ladder;
    return ladder[index];
  }

  BinaryInteger encodeBinary() {
    return Channels.binaryFromDirect(this);
  }

  @Override
  public final BigInteger min() {
    return values.get(0);
  }

  @Override
  public final BigInteger max() {
    return values.get(size() - 1);
  }

  @Override
  public final BigInteger valueCount() {
    return BigInteger.valueOf(size());
  }

  @Override
  public final int equalTo(BigInteger value) {
    int index = values.indexOf(value);
    return index < 0 ? Circuit.FALSE : is(index);
  }

  @Override
  public final int atLeast(BigInteger value) {
    return reaches(values.ceilingIndex(value));
  }

  @Override
  public final BinaryInteger binary() {
    if (binary == null) {
      binary = encodeBinary();
    }
    return binary;
  }
}
