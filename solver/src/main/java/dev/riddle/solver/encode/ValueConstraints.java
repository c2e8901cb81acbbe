package dev.riddle.solver.encode;

import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.encode.bits.BitVectors;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Demand;
import dev.riddle.solver.encode.integer.Bounds;
import dev.riddle.solver.encode.integer.IntegerValue;
import dev.riddle.solver.encode.integer.SmallInteger;
import dev.riddle.solver.encode.integer.ValueSet;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Constraints on which values integers take: all different, in a set, in a table. */
public final class ValueConstraints {
  private final Circuit circuit;
  private final Cardinalities cardinalities;

  public ValueConstraints(Circuit circuit, Cardinalities cardinalities) {
    this.circuit = circuit;
    this.cardinalities = cardinalities;
  }

  public int distinct(List<IntegerValue> integers) {
    if (integers.size() <= 1) {
      return Circuit.TRUE;
    }
    Bounds bounds = Bounds.ofAny(integers);
    BigInteger range = bounds.max().subtract(bounds.min()).add(BigInteger.ONE);
    boolean allSmall = integers.stream().allMatch(SmallInteger.class::isInstance);
    if (!allSmall && range.compareTo(BigInteger.valueOf(integers.size())) > 0) {
      return pairwiseDifferent(integers, bounds.width());
    }
    Collection<IntList> takers = takersByValue(integers);
    if (takers.size() < integers.size()) {
      return Circuit.FALSE;
    }
    return circuit.condition(
        (holds, demand) -> {
          if (holds) {
            requireOneTakerEach(takers, takers.size() == integers.size(), demand);
          } else {
            demand.clause(
                takers.stream()
                    .mapToInt(signals -> cardinalities.atLeast(2, signals.toArray()))
                    .toArray());
          }
        });
  }

  /** In a permutation every value occurs, which resolution is slow to find out by itself. */
  private void requireOneTakerEach(Collection<IntList> takers, boolean permutation, Demand demand) {
    for (IntList list : takers) {
      int[] signals = list.toArray();
      cardinalities.requireAtMost(1, signals, demand);
      if (permutation) {
        demand.clause(signals);
      }
    }
  }

  private Collection<IntList> takersByValue(List<IntegerValue> integers) {
    Map<BigInteger, IntList> takers = new LinkedHashMap<>();
    for (IntegerValue integer : integers) {
      circuit.budget().check();
      ValueSet values =
          integer instanceof SmallInteger small
              ? small.values()
              : ValueSet.range(integer.min(), integer.max());
      for (BigInteger value : values.asList()) {
        takers.computeIfAbsent(value, unused -> new IntList()).add(integer.equalTo(value));
      }
    }
    return takers.values();
  }

  private int pairwiseDifferent(List<IntegerValue> integers, int width) {
    List<int[]> spellings =
        integers.stream().map(integer -> integer.binary().wrapped(width)).toList();
    BitVectors vectors = new BitVectors(circuit);
    IntList differences = new IntList();
    for (int i = 0; i < spellings.size(); i++) {
      for (int j = 0; j < i; j++) {
        differences.add(-vectors.equal(spellings.get(i), spellings.get(j)));
      }
    }
    return circuit.and(differences.toArray());
  }

  /** The values increase. */
  public int isAmong(IntegerValue integer, List<BigInteger> values) {
    int someValue = circuit.or(values.stream().mapToInt(integer::equalTo).toArray());
    if (Circuit.isConstant(someValue)
        || values.size() == 1
        || !(integer instanceof SmallInteger small)) {
      return someValue;
    }
    // Ruling values out propagates at once, where a clause of the allowed ones would wait.
    return circuit.condition(
        (holds, demand) -> {
          for (int index = 0; index < small.size(); index++) {
            boolean listed = Collections.binarySearch(values, small.values().get(index)) >= 0;
            if (listed != holds) {
              demand.clause(-small.is(index));
            }
          }
        });
  }

  /** Some row matches, and each value needs a matching row that has it (Bacchus, 2007). */
  public int table(List<IntegerValue> integers, List<List<BigInteger>> rows) {
    int[] matches = new int[rows.size()];
    for (int row = 0; row < matches.length; row++) {
      List<BigInteger> cells = rows.get(row);
      int[] agreements = new int[cells.size()];
      Arrays.setAll(agreements, column -> integers.get(column).equalTo(cells.get(column)));
      matches[row] = circuit.and(agreements);
    }
    int someRow = circuit.or(matches);
    if (Circuit.isConstant(someRow)) {
      return someRow;
    }
    return circuit.condition(
        (holds, demand) -> {
          demand.require(holds ? someRow : -someRow);
          for (int column = 0; holds && column < integers.size(); column++) {
            if (integers.get(column) instanceof SmallInteger small) {
              requireSupport(small, column, rows, matches, demand);
            }
          }
        });
  }

  private static void requireSupport(
      SmallInteger integer, int column, List<List<BigInteger>> rows, int[] matches, Demand demand) {
    IntList[] clauses = IntList.newLists(integer.size());
    for (int row = 0; row < matches.length; row++) {
      if (matches[row] != Circuit.FALSE) {
        clauses[integer.values().indexOf(rows.get(row).get(column))].add(matches[row]);
      }
    }
    for (int index = 0; index < clauses.length; index++) {
      clauses[index].add(-integer.is(index));
      demand.clause(clauses[index].toArray());
    }
  }
}
