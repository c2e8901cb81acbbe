package dev.riddle.solver.encode.sum;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.encode.bits.BitVectors;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.integer.BinaryInteger;
import dev.riddle.solver.encode.integer.IntegerValue;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Adds the terms in binary with full adders, column by column (Warners, 1998; Eén and Sörensson,
 * 2006). It is always small, and propagates little.
 */
public final class Adder implements SumEncoding {
  /** The sum equals {@code positive - negative}, both unsigned. */
  private record Sides(int[] positive, int[] negative) {}

  @Override
  public Optional<Plan> plan(LinearSum sum, long mostClauses, Budget budget) {
    return Optional.of(
        new Plan(
            0,
            demand -> {
              Circuit circuit = demand.clausifier().circuit();
              Sides sides = sides(circuit, sum);
              demand.require(-new BitVectors(circuit).less(sides.negative, sides.positive));
            }));
  }

  public static int isZero(Circuit circuit, LinearSum sum) {
    Sides sides = sides(circuit, sum);
    return new BitVectors(circuit).equal(sides.positive, sides.negative);
  }

  public static BinaryInteger valueOf(Circuit circuit, LinearSum sum) {
    Sides sides = sides(circuit, sum);
    int width = Math.max(sides.positive.length, sides.negative.length) + 1;
    int[] positive = BitVectors.resize(sides.positive, width);
    int[] value =
        new BitVectors(circuit).subtract(positive, BitVectors.resize(sides.negative, width));
    return BinaryInteger.ofWrapped(circuit, value, sum.min(), sum.max());
  }

  private static Sides sides(Circuit circuit, LinearSum sum) {
    List<IntList> positive = new ArrayList<>();
    List<IntList> negative = new ArrayList<>();
    BigInteger constant = sum.constant();
    for (Map.Entry<IntegerValue, BigInteger> term : sum.terms().entrySet()) {
      BinaryInteger binary = term.getKey().binary();
      BigInteger coefficient = term.getValue();
      circuit.budget().check();
      constant = constant.add(coefficient.multiply(binary.offset()));
      addToColumns(
          binary.bits(), coefficient.abs(), coefficient.signum() > 0 ? positive : negative);
    }
    addToColumns(
        new int[] {Circuit.TRUE}, constant.abs(), constant.signum() > 0 ? positive : negative);
    return new Sides(total(circuit, positive), total(circuit, negative));
  }

  private static void addToColumns(int[] bits, BigInteger factor, List<IntList> columns) {
    for (int shift = 0; shift < factor.bitLength(); shift++) {
      for (int i = 0; factor.testBit(shift) && i < bits.length; i++) {
        addToColumn(bits[i], shift + i, columns);
      }
    }
  }

  private static void addToColumn(int signal, int position, List<IntList> columns) {
    if (signal == Circuit.FALSE) {
      return;
    }
    while (columns.size() <= position) {
      columns.add(new IntList());
    }
    columns.get(position).add(signal);
  }

  private static int[] total(Circuit circuit, List<IntList> columns) {
    IntList bits = new IntList();
    for (int position = 0; position < columns.size(); position++) {
      IntList column = columns.get(position);
      int next = 0;
      while (column.size() - next > 1) {
        int a = column.get(next++);
        int b = column.get(next++);
        int c = next < column.size() ? column.get(next++) : Circuit.FALSE;
        column.add(circuit.xor(circuit.xor(a, b), c));
        addToColumn(circuit.majority(a, b, c), position + 1, columns);
      }
      bits.add(column.isEmpty() ? Circuit.FALSE : column.get(next));
    }
    return bits.toArray();
  }
}
