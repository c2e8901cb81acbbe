package dev.riddle.solver.encode;

import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Condition;
import dev.riddle.solver.encode.circuit.Demand;
import dev.riddle.solver.encode.integer.SmallInteger;
import dev.riddle.solver.encode.sum.LinearSum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** An equation in two small integers, value by value: each has at most one partner. */
final class ValuePairs implements Condition {
  private final List<SmallInteger> integers = new ArrayList<>();
  private final List<BigInteger> coefficients;
  private final BigInteger constant;

  /** The equation says that the sum is 0. */
  ValuePairs(LinearSum sum) {
    sum.terms().keySet().forEach(integer -> integers.add((SmallInteger) integer));
    coefficients = List.copyOf(sum.terms().values());
    constant = sum.constant();
  }

  @Override
  public void enforce(boolean holds, Demand demand) {
    for (int side = 0; side < (holds ? 2 : 1); side++) {
      SmallInteger integer = integers.get(side);
      for (int index = 0; index < integer.size(); index++) {
        int partner = partnerOf(side, integer.values().get(index));
        if (holds || partner != Circuit.FALSE) {
          demand.clause(-integer.is(index), holds ? partner : -partner);
        }
      }
    }
  }

  private int partnerOf(int side, BigInteger value) {
    BigInteger rest = value.multiply(coefficients.get(side)).add(constant).negate();
    BigInteger[] division = rest.divideAndRemainder(coefficients.get(1 - side));
    return division[1].signum() == 0 ? integers.get(1 - side).equalTo(division[0]) : Circuit.FALSE;
  }
}
