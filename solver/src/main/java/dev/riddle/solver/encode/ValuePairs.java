package dev.riddle.solver.encode;

import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Condition;
import dev.riddle.solver.encode.circuit.Demand;
import dev.riddle.solver.encode.integer.IntegerValue;
import dev.riddle.solver.encode.integer.SmallInteger;
import dev.riddle.solver.encode.sum.LinearSum;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.Map;

/** The equation ax + by + c = 0 in small integers, value by value: each has at most one partner. */
record ValuePairs(BigInteger a, SmallInteger x, BigInteger b, SmallInteger y, BigInteger c)
    implements Condition {
  /** Says that a sum of two small integers is 0. */
  static ValuePairs of(LinearSum sum) {
    Iterator<Map.Entry<IntegerValue, BigInteger>> terms = sum.terms().entrySet().iterator();
    Map.Entry<IntegerValue, BigInteger> first = terms.next();
    Map.Entry<IntegerValue, BigInteger> second = terms.next();
    return new ValuePairs(
        first.getValue(),
        (SmallInteger) first.getKey(),
        second.getValue(),
        (SmallInteger) second.getKey(),
        sum.constant());
  }

  @Override
  public void enforce(boolean holds, Demand demand) {
    enforceOnX(holds, demand);
    if (holds) {
      new ValuePairs(b, y, a, x, c).enforceOnX(true, demand);
    }
  }

  private void enforceOnX(boolean holds, Demand demand) {
    boolean plain = c.signum() == 0 && a.equals(b.negate());
    for (int index = 0; index < x.size(); index++) {
      BigInteger value = x.values().get(index);
      int partner = plain ? y.equalTo(value) : partnerOf(value);
      if (holds || partner != Circuit.FALSE) {
        demand.clause(-x.is(index), holds ? partner : -partner);
      }
    }
  }

  private int partnerOf(BigInteger value) {
    BigInteger[] division = value.multiply(a).add(c).negate().divideAndRemainder(b);
    return division[1].signum() == 0 ? y.equalTo(division[0]) : Circuit.FALSE;
  }
}
