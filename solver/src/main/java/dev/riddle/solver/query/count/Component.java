package dev.riddle.solver.query.count;

import dev.riddle.solver.cnf.IntList;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A part of a residual formula that shares no variable with the rest. Its variables and what its
 * shortened constraints still need determine it (Thurley 2006). It stores just that, packed: the
 * variables as runs, the constraints as differences, each number in as few bytes as it needs.
 */
final class Component {
  private static final int PAYLOAD_BITS = 7;
  private static final int PAYLOAD = (1 << PAYLOAD_BITS) - 1;

  private final byte[] packed;
  private final int variableCount;
  private final int hash;

  /** Both arrays are increasing; {@code missing} gives the weight that a constraint still needs. */
  Component(int[] variables, int[] shortened, IntUnaryOperator missing) {
    IntList numbers = new IntList();
    int previous = 0;
    for (int start = 0, end = 0; start < variables.length; start = end) {
      while (end < variables.length && variables[end] - variables[start] == end - start) {
        end++;
      }
      numbers.add(variables[start] - previous);
      numbers.add(end - start);
      previous = variables[end - 1];
    }
    previous = 0;
    for (int constraint : shortened) {
      numbers.add(constraint - previous);
      numbers.add(missing.applyAsInt(constraint));
      previous = constraint;
    }
    packed = pack(numbers);
    variableCount = variables.length;
    hash = hashOf(numbers);
  }

  private static byte[] pack(IntList numbers) {
    byte[] bytes = new byte[5 * numbers.size()];
    int length = 0;
    for (int i = 0; i < numbers.size(); i++) {
      int rest = numbers.get(i);
      for (; rest > PAYLOAD; rest >>>= PAYLOAD_BITS) {
        bytes[length++] = (byte) (rest | ~PAYLOAD);
      }
      bytes[length++] = (byte) rest;
    }
    return Arrays.copyOf(bytes, length);
  }

  /** The usual factor of 31 collides too often on lists of small numbers. */
  private static int hashOf(IntList numbers) {
    long hash = 0;
    for (int i = 0; i < numbers.size(); i++) {
      hash = (hash + numbers.get(i)) * 0x9E3779B97F4A7C15L;
    }
    return Long.hashCode(hash);
  }

  int[] variables() {
    ByteBuffer bytes = ByteBuffer.wrap(packed);
    int[] variables = new int[variableCount];
    int variable = 0;
    for (int filled = 0; filled < variableCount; ) {
      variable += unpack(bytes) - 1;
      for (int run = unpack(bytes); run > 0; run--) {
        variables[filled++] = ++variable;
      }
    }
    return variables;
  }

  private static int unpack(ByteBuffer bytes) {
    int number = 0;
    for (int shift = 0; ; shift += PAYLOAD_BITS) {
      byte next = bytes.get();
      number |= (next & PAYLOAD) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }

  int variableCount() {
    return variableCount;
  }

  int byteCount() {
    return packed.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Component that
        && variableCount == that.variableCount
        && Arrays.equals(packed, that.packed);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
