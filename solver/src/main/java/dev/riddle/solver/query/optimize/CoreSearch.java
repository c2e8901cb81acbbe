package dev.riddle.solver.query.optimize;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.encode.cardinality.Totalizer;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.query.CoreShrinker;
import dev.riddle.solver.query.Literals;
import dev.riddle.solver.query.Meter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Raises the lower bound by OLL (Morgado, Dodaro and Marques-Silva 2014). A core shows that one of
 * its penalties must be paid, so their least weight moves into the bound, and a totalizer charges
 * it again for each further one. Heavy penalties come first (Ansótegui and others 2012), and the
 * totalizers wait until no more cores are found without them (Berg and Järvisalo 2017).
 */
final class CoreSearch implements Technique {
  private static final long CONFLICTS_PER_DELETION = 300;
  private static final int LARGEST_CORE_TO_SHRINK = 200;

  private final Incumbent incumbent;
  private final Map<Integer, BigInteger> weights = new LinkedHashMap<>();
  private final Map<Integer, Output> outputs = new HashMap<>();
  private final List<PaidCore> unrelaxed = new ArrayList<>();
  private BigInteger bound = BigInteger.ZERO;
  private BigInteger stratum;

  private record Output(Totalizer totalizer, int count) {}

  private record PaidCore(int[] penalties, BigInteger weight) {}

  CoreSearch(Incumbent incumbent, List<Penalty> penalties) {
    this.incumbent = incumbent;
    penalties.forEach(
        penalty -> weights.merge(penalty.literal(), penalty.weight(), BigInteger::add));
    stratum = stratumOf(weights.values().stream());
  }

  /** Takes in the weights above half of the greatest. */
  private static BigInteger stratumOf(Stream<BigInteger> weights) {
    return weights.reduce(BigInteger.ZERO, BigInteger::max).shiftRight(1).add(BigInteger.ONE);
  }

  BigInteger bound() {
    return bound;
  }

  /** Assumptions that leave exactly the models whose cost is {@link #bound()}. */
  int[] assumptionsAtBound() {
    relaxCores();
    return avoiding(weight -> true);
  }

  @Override
  public void advance(long conflicts, Budget budget) {
    BigInteger gap = incumbent.cost().subtract(bound);
    int[] unaffordable = avoiding(weight -> weight.compareTo(gap) > 0);
    int[] wanted = avoiding(weight -> weight.compareTo(gap) <= 0 && weight.compareTo(stratum) >= 0);
    Outcome outcome = incumbent.solve(Literals.concat(unaffordable, wanted), conflicts, budget);
    if (outcome == Outcome.UNSATISFIABLE) {
      int[] core = Literals.among(wanted, incumbent.solver().failedAssumptions());
      pay(Literals.negated(shrunk(core, unaffordable, budget)));
    } else if (outcome == Outcome.SATISFIABLE && !unrelaxed.isEmpty()) {
      relaxCores();
    } else if (outcome == Outcome.SATISFIABLE) {
      lowerStratum();
    }
  }

  private int[] avoiding(Predicate<BigInteger> byWeight) {
    IntList assumptions = new IntList();
    weights.forEach(
        (literal, weight) -> {
          if (byWeight.test(weight)) {
            assumptions.add(-literal);
          }
        });
    return assumptions.toArray();
  }

  private int[] shrunk(int[] core, int[] unaffordable, Budget budget) {
    if (core.length <= 2 || core.length > LARGEST_CORE_TO_SHRINK) {
      return core;
    }
    int[] fixed = Literals.concat(incumbent.base(), unaffordable);
    CoreShrinker shrinker = new CoreShrinker(incumbent.solver(), fixed, CONFLICTS_PER_DELETION);
    return shrinker.shrink(core, budget, Meter.NONE).literals();
  }

  private void pay(int[] core) {
    BigInteger least =
        Arrays.stream(core)
            .mapToObj(weights::get)
            .min(Comparator.naturalOrder())
            .orElseThrow(() -> new IllegalStateException("the best model breaks its own bound"));
    bound = bound.add(least);
    incumbent.raiseLowerBound(bound);
    for (int literal : core) {
      weights.computeIfPresent(
          literal, (key, old) -> old.equals(least) ? null : old.subtract(least));
      Output output = outputs.get(literal);
      if (output != null) {
        charge(output.totalizer(), output.count() + 1, least);
      }
    }
    unrelaxed.add(new PaidCore(core, least));
  }

  private void relaxCores() {
    for (PaidCore core : unrelaxed) {
      charge(new Totalizer(incumbent.solver(), core.penalties()), 2, core.weight());
    }
    unrelaxed.clear();
  }

  private void charge(Totalizer totalizer, int count, BigInteger weight) {
    if (count <= totalizer.size()) {
      int literal = totalizer.atLeast(count);
      outputs.put(literal, new Output(totalizer, count));
      weights.merge(literal, weight, BigInteger::add);
    }
  }

  private void lowerStratum() {
    List<BigInteger> lighter =
        weights.values().stream().filter(weight -> weight.compareTo(stratum) < 0).toList();
    if (lighter.isEmpty() && incumbent.cost().compareTo(bound) > 0) {
      throw new IllegalStateException("a model costs more than its penalties");
    }
    stratum = stratumOf(lighter.stream());
  }
}
