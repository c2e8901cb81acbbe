package dev.riddle.solver.encode;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Demand;
import dev.riddle.solver.encode.circuit.SizeCheck;
import dev.riddle.solver.encode.sum.Adder;
import dev.riddle.solver.encode.sum.DecisionDiagram;
import dev.riddle.solver.encode.sum.Ladder;
import dev.riddle.solver.encode.sum.LinearSum;
import dev.riddle.solver.encode.sum.SumEncoding;
import java.math.BigInteger;
import java.util.Optional;

/** Requires that a linear sum is at most 0, as a count if it is one, else as a weighted sum. */
final class Inequalities {
  /** Under auto, diagrams share this many clauses, so that many large sums still fit together. */
  private static final long DIAGRAM_FUND = 3_000_000;

  private static final long LEAST_DIAGRAM_ALLOWANCE = 1_000;
  private static final int DIAGRAM_FUND_SHARE = 20;

  /** Two diagrams see only the bounds of a long equation, so an adder soon does as well. */
  private static final long LONG_EQUATION_ALLOWANCE = 4_000;

  private static final int MOST_SHORT_EQUATION_TERMS = 3;

  private final Circuit circuit;
  private final Choices choices;
  private final Cardinalities cardinalities;
  private long diagramFund = DIAGRAM_FUND;

  Inequalities(Circuit circuit, Choices choices, Cardinalities cardinalities) {
    this.circuit = circuit;
    this.choices = choices;
    this.cardinalities = cardinalities;
  }

  void requireNotPositive(LinearSum sum, Demand demand) {
    if (sum.max().signum() <= 0 || sum.min().signum() > 0) {
      demand.clause(Circuit.constant(sum.max().signum() <= 0));
    } else if (isCount(sum)) {
      int[] operands = Ladder.of(sum).stream().mapToInt(ladder -> ladder.signal(1)).toArray();
      cardinalities.requireAtMost(sum.min().negate().intValueExact(), operands, demand);
    } else {
      plan(sum, Long.MAX_VALUE).orElseGet(() -> adderPlan(sum)).writer().accept(demand);
    }
  }

  /** An adder serves both bounds at once, where any other encoding needs one of each. */
  void requireZero(LinearSum sum, Demand demand) {
    if (isCount(sum) || sum.min().signum() == 0 || sum.max().signum() == 0) {
      requireNotPositive(sum, demand);
      requireNotPositive(sum.negated(), demand);
      return;
    }
    boolean isLong = sum.terms().size() > MOST_SHORT_EQUATION_TERMS;
    long worthwhile = isLong ? LONG_EQUATION_ALLOWANCE : Long.MAX_VALUE;
    Optional<SumEncoding.Plan> below = plan(sum, worthwhile);
    Optional<SumEncoding.Plan> above = below.isEmpty() ? below : plan(sum.negated(), worthwhile);
    if (below.isPresent() && above.isPresent()) {
      below.get().writer().accept(demand);
      above.get().writer().accept(demand);
    } else {
      demand.require(isZeroByAdder(sum));
    }
  }

  int isZeroByAdder(LinearSum sum) {
    choices.noteUse(Kind.WEIGHTED_SUM, Encoding.ADDER);
    return Adder.isZero(circuit, sum);
  }

  boolean takesAdder(LinearSum sum) {
    Encoding named = choices.get(Kind.WEIGHTED_SUM);
    return !isCount(sum) && (named == Encoding.ADDER || (named == Encoding.AUTO && !sum.isSmall()));
  }

  private static boolean isCount(LinearSum sum) {
    BigInteger terms = BigInteger.valueOf(sum.terms().size());
    return sum.isSmall() && sum.max().subtract(sum.min()).equals(terms);
  }

  /** Returns nothing where an adder is the choice, as under auto past so many clauses. */
  private Optional<SumEncoding.Plan> plan(LinearSum sum, long worthwhile) {
    if (takesAdder(sum)) {
      return Optional.empty();
    }
    Encoding named = choices.get(Kind.WEIGHTED_SUM);
    if (named == Encoding.AUTO) {
      return affordableDiagram(sum, worthwhile);
    }
    Budget budget = circuit.budget();
    choices.noteUse(Kind.WEIGHTED_SUM, named);
    Optional<SumEncoding.Plan> plan =
        named.technique(SumEncoding.class).plan(sum, budget.limit(Limit.CLAUSES), budget);
    if (plan.isEmpty()) {
      throw SizeCheck.refusal(
          budget,
          "`" + named.key() + "`",
          "too many",
          "`adder` grows only with the number of digits");
    }
    return plan;
  }

  private Optional<SumEncoding.Plan> affordableDiagram(LinearSum sum, long worthwhile) {
    long share = Math.max(LEAST_DIAGRAM_ALLOWANCE, diagramFund / DIAGRAM_FUND_SHARE);
    // With two terms the diagram is no larger than the integers themselves.
    long allowance = sum.terms().size() <= 2 ? Long.MAX_VALUE : Math.min(share, worthwhile);
    Optional<SumEncoding.Plan> plan = new DecisionDiagram().plan(sum, allowance, circuit.budget());
    diagramFund -= plan.map(SumEncoding.Plan::clauses).orElse(allowance);
    plan.ifPresent(unused -> choices.noteUse(Kind.WEIGHTED_SUM, Encoding.BDD));
    return plan;
  }

  private SumEncoding.Plan adderPlan(LinearSum sum) {
    choices.noteUse(Kind.WEIGHTED_SUM, Encoding.ADDER);
    return new Adder().plan(sum, Long.MAX_VALUE, circuit.budget()).orElseThrow();
  }
}
