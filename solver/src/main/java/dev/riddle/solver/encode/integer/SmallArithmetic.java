package dev.riddle.solver.encode.integer;

import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Clausifier;
import dev.riddle.solver.encode.circuit.Demand;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Operations on small integers, value by value. Results propagate far better than bits do. */
final class SmallArithmetic {
  private final Clausifier clausifier;
  private final Circuit circuit;
  private final Consumer<int[]> requireAtMostOne;

  SmallArithmetic(Clausifier clausifier, Consumer<int[]> requireAtMostOne) {
    this.clausifier = clausifier;
    this.circuit = clausifier.circuit();
    this.requireAtMostOne = requireAtMostOne;
  }

  /** {@code factor * x + offset}, which reuses the signals of x. The factor is not 0. */
  SmallInteger affine(SmallInteger x, BigInteger factor, BigInteger offset) {
    ValueSet values = image(x, value -> value.multiply(factor).add(offset));
    boolean rising = factor.signum() > 0;
    return new SmallInteger(clausifier, values) {
      @Override
      int encodeIs(int index) {
        return x.is(rising ? index : x.size() - 1 - index);
      }

      @Override
      int encodeReaches(int index) {
        return rising ? x.reaches(index) : -x.reaches(x.size() - index);
      }
    };
  }

  SmallInteger absolute(SmallInteger x) {
    return SmallInteger.ofViews(
        clausifier,
        image(x, BigInteger::abs),
        value -> circuit.or(x.equalTo(value), x.equalTo(value.negate())),
        value -> circuit.or(x.atLeast(value), x.atMost(value.negate())));
  }

  SmallInteger choice(int condition, SmallInteger then, SmallInteger otherwise) {
    return SmallInteger.ofViews(
        clausifier,
        ValueSet.of(union(List.of(then, otherwise))),
        value -> circuit.choice(condition, then.equalTo(value), otherwise.equalTo(value)),
        value -> circuit.choice(condition, then.atLeast(value), otherwise.atLeast(value)));
  }

  /** The greatest or the least operand, which lies between the given bounds. */
  SmallInteger extreme(
      List<SmallInteger> operands, boolean greatest, BigInteger min, BigInteger max) {
    ValueSet values = ValueSet.of(union(operands).subSet(min, true, max, true));
    return SmallInteger.ofOrder(
        clausifier,
        values,
        index -> {
          int[] reached = new int[operands.size()];
          Arrays.setAll(reached, i -> operands.get(i).atLeast(values.get(index)));
          return greatest ? circuit.or(reached) : circuit.and(reached);
        });
  }

  SmallInteger map(SmallInteger x, UnaryOperator<BigInteger> function) {
    int[] selectors = new int[x.size()];
    Arrays.setAll(selectors, x::is);
    return lookUp(selectors, x.values().asList().stream().map(function).toList());
  }

  /** The constant whose selector is true; exactly one is. */
  SmallInteger lookUp(int[] selectors, List<BigInteger> constants) {
    ValueSet values = ValueSet.of(constants);
    IntList[] sources = IntList.newLists(values.size());
    for (int i = 0; i < selectors.length; i++) {
      sources[values.indexOf(constants.get(i))].add(selectors[i]);
    }
    return SmallInteger.ofDirect(clausifier, values, index -> circuit.or(sources[index].toArray()));
  }

  /** The option whose selector is true; exactly one is. */
  SmallInteger select(int[] selectors, List<SmallInteger> options) {
    SmallInteger result = newResult(union(options));
    Demand always = clausifier.always();
    IntList[] supports = IntList.newLists(result.size());
    for (int i = 0; i < selectors.length; i++) {
      SmallInteger option = options.get(i);
      for (int index = 0; index < option.size(); index++) {
        int resultIndex = result.values().indexOf(option.values().get(index));
        always.clause(-selectors[i], -option.is(index), result.is(resultIndex));
        always.clause(-selectors[i], option.is(index), -result.is(resultIndex));
        supports[resultIndex].add(selectors[i]);
      }
    }
    requireSupport(result, supports);
    return result;
  }

  /** Any function of two integers, by its table. */
  SmallInteger tabulate(SmallInteger a, SmallInteger b, BinaryOperator<BigInteger> function) {
    List<BigInteger> table = new ArrayList<>();
    for (BigInteger left : a.values().asList()) {
      for (BigInteger right : b.values().asList()) {
        table.add(function.apply(left, right));
      }
    }
    SmallInteger result = newResult(table);
    IntList[] supportsInA = IntList.newLists(result.size());
    IntList[] supportsInB = IntList.newLists(result.size());
    for (int cell = 0; cell < table.size(); cell++) {
      int left = a.is(cell / b.size());
      int right = b.is(cell % b.size());
      int resultIndex = result.values().indexOf(table.get(cell));
      clausifier.always().clause(-left, -right, result.is(resultIndex));
      supportsInA[resultIndex].add(left);
      supportsInB[resultIndex].add(right);
    }
    requireSupport(result, supportsInA);
    requireSupport(result, supportsInB);
    return result;
  }

  private void requireSupport(SmallInteger result, IntList[] supports) {
    for (int index = 0; index < supports.length; index++) {
      supports[index].add(-result.is(index));
      clausifier.always().clause(Arrays.stream(supports[index].toArray()).distinct().toArray());
    }
  }

  private SmallInteger newResult(Collection<BigInteger> values) {
    return (SmallInteger)
        FreeInteger.direct(clausifier, ValueSet.of(values), requireAtMostOne).value();
  }

  private static ValueSet image(SmallInteger x, UnaryOperator<BigInteger> function) {
    return ValueSet.of(x.values().asList().stream().map(function).toList());
  }

  static NavigableSet<BigInteger> union(List<SmallInteger> integers) {
    NavigableSet<BigInteger> values = new TreeSet<>();
    for (SmallInteger integer : integers) {
      values.addAll(integer.values().asList());
    }
    return values;
  }
}
