package dev.riddle.language.analysis.session;

import dev.riddle.language.compile.Cost;
import dev.riddle.language.model.GroundModel;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.query.optimize.Penalty;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A session's objective as penalties, and the way between their weight and the author's numbers.
 */
public final class CostScale {
  private final List<Penalty> penalties = new ArrayList<>();
  private final BigInteger offset;
  private final BigInteger sign;
  private final BigInteger unit;

  public CostScale(Session session, Budget budget) {
    Cost cost = session.compilation().cost(budget);
    GroundModel.Objective objective = session.model().objective();
    offset = cost.offset();
    sign = BigInteger.valueOf(objective != null && objective.maximizes() ? -1 : 1);
    unit = cost.weights().stream().reduce(BigInteger::gcd).orElse(BigInteger.ONE);
    for (int i = 0; i < cost.literals().length; i++) {
      penalties.add(new Penalty(cost.literals()[i], cost.weights().get(i).divide(unit)));
    }
  }

  public List<Penalty> penalties() {
    return penalties;
  }

  public BigInteger weightOf(BigInteger objective) {
    return objective.multiply(sign).subtract(offset).divide(unit);
  }

  public BigInteger objectiveOf(BigInteger weight) {
    return weight.multiply(unit).add(offset).multiply(sign);
  }
}
