package dev.riddle.solver.encode.integer;

import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.encode.circuit.Clausifier;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;

/** New variables that take each value of a domain in exactly one way. */
public final class FreeInteger {
  private final IntegerEncoding encoding;
  private final IntegerValue value;
  private final int[] variables;

  private FreeInteger(
      Clausifier clausifier, IntegerEncoding encoding, IntegerValue value, int[] inputs) {
    this.encoding = encoding;
    this.value = value;
    this.variables = new int[inputs.length];
    Arrays.setAll(variables, i -> clausifier.equivalentTo(inputs[i]));
  }

  public static FreeInteger direct(
      Clausifier clausifier, ValueSet values, Consumer<int[]> requireAtMostOne) {
    int[] inputs = newInputs(clausifier, values.size());
    clausifier.always().clause(inputs);
    requireAtMostOne.accept(inputs);
    SmallInteger value = SmallInteger.ofDirect(clausifier, values, index -> inputs[index]);
    return new FreeInteger(clausifier, IntegerEncoding.DIRECT, value, inputs);
  }

  public static FreeInteger order(Clausifier clausifier, ValueSet values) {
    int[] inputs = newInputs(clausifier, values.size() - 1);
    for (int i = 1; i < inputs.length; i++) {
      clausifier.always().clause(-inputs[i], inputs[i - 1]);
    }
    SmallInteger value = SmallInteger.ofOrder(clausifier, values, index -> inputs[index - 1]);
    return new FreeInteger(clausifier, IntegerEncoding.ORDER, value, inputs);
  }

  public static FreeInteger binary(Clausifier clausifier, BigInteger min, BigInteger max) {
    BinaryInteger value = BinaryInteger.withNewBits(clausifier, min, max);
    clausifier.always().require(value.withinBounds(clausifier.circuit()));
    return new FreeInteger(clausifier, IntegerEncoding.BINARY, value, value.bits());
  }

  public static FreeInteger binary(Clausifier clausifier, ValueSet values) {
    FreeInteger free = binary(clausifier, values.get(0), values.get(values.size() - 1));
    for (int i = 1; i < values.size(); i++) {
      int pastPrevious = -free.value.atMost(values.get(i - 1));
      clausifier
          .always()
          .require(clausifier.circuit().or(-pastPrevious, free.value.atLeast(values.get(i))));
    }
    return free;
  }

  private static int[] newInputs(Clausifier clausifier, int count) {
    int[] inputs = new int[count];
    Arrays.setAll(inputs, i -> clausifier.newInput());
    return inputs;
  }

  /** An integer that gets its variables when a view is first needed, from that view's encoding. */
  public static SmallInteger onFirstUse(
      Clausifier clausifier, ValueSet values, Function<IntegerEncoding, FreeInteger> variables) {
    return new SmallInteger(clausifier, values) {
      @Override
      int encodeIs(int index) {
        return variables.apply(IntegerEncoding.DIRECT).value.equalTo(values.get(index));
      }

      @Override
      int encodeReaches(int index) {
        return variables.apply(IntegerEncoding.ORDER).value.atLeast(values.get(index));
      }

      @Override
      BinaryInteger encodeBinary() {
        return variables.apply(IntegerEncoding.BINARY).value.binary();
      }
    };
  }

  public IntegerEncoding encoding() {
    return encoding;
  }

  public IntegerValue value() {
    return value;
  }

  /** By value for direct, by value from the second for order, and lowest bit first for binary. */
  public int[] variables() {
    return variables.clone();
  }

  public BigInteger decode(Valuation model) {
    if (value instanceof SmallInteger small) {
      return small.values().get(decodeIndex(model));
    }
    return readUnsigned(variables, model).add(value.binary().offset());
  }

  /** The number that some variables spell, lowest bit first. */
  public static BigInteger readUnsigned(int[] variables, Valuation model) {
    BigInteger unsigned = BigInteger.ZERO;
    for (int i = variables.length - 1; i >= 0; i--) {
      unsigned = model.isTrue(variables[i]) ? unsigned.setBit(i) : unsigned;
    }
    return unsigned;
  }

  private int decodeIndex(Valuation model) {
    boolean isOrder = encoding == IntegerEncoding.ORDER;
    int last = isOrder ? variables.length : variables.length - 1;
    int index = 0;
    while (index < last && model.isTrue(variables[index]) == isOrder) {
      index++;
    }
    return index;
  }
}
