package dev.riddle.language.compile;

import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.encode.circuit.Clausifier;
import dev.riddle.solver.encode.circuit.GuardedSink;
import dev.riddle.solver.encode.sum.Ladder;
import dev.riddle.solver.encode.sum.LinearSum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects weighted literals, one entry for each variable. */
final class CostBuilder {
  /** What each variable adds when it is true, which may be negative. */
  private final Map<Integer, BigInteger> gains = new LinkedHashMap<>();

  private BigInteger offset = BigInteger.ZERO;

  CostBuilder add(LinearSum sum, Clausifier clausifier) {
    offset = offset.add(Ladder.base(sum));
    for (Ladder ladder : Ladder.of(sum)) {
      for (int rung = 1; rung < ladder.size(); rung++) {
        add(ladder.step(rung), clausifier.equivalentTo(ladder.signal(rung)));
      }
    }
    return this;
  }

  void add(BigInteger weight, int literal) {
    if (literal < 0) {
      offset = offset.add(weight);
      add(weight.negate(), -literal);
    } else if (literal == GuardedSink.TRUE) {
      offset = offset.add(weight);
    } else {
      gains.merge(literal, weight, BigInteger::add);
    }
  }

  Cost build() {
    BigInteger least = offset;
    IntList literals = new IntList();
    List<BigInteger> weights = new ArrayList<>();
    for (Map.Entry<Integer, BigInteger> entry : gains.entrySet()) {
      BigInteger gain = entry.getValue();
      if (gain.signum() != 0) {
        literals.add(entry.getKey() * gain.signum());
        weights.add(gain.abs());
        least = least.add(gain.min(BigInteger.ZERO));
      }
    }
    return new Cost(least, literals.toArray(), weights);
  }
}
