package dev.riddle.solver.query.optimize;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.query.Literals;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * A local search for better models. It insists on avoiding one more penalty, keeps the others that
 * are avoided, and gives up the lightest of each core in the way, for as long as that loses no more
 * than it gains. Even trades are taken too, to wander off a plateau.
 */
final class TradeSearch implements Technique {
  private static final long CONFLICTS_PER_TRADE = 200;

  private final Incumbent incumbent;
  private final Map<Integer, BigInteger> gainOf = new LinkedHashMap<>();
  private final int[] wishes;
  private final Random random = new Random(0);
  private final Deque<Integer> untried = new ArrayDeque<>();
  private int batchSize = 16;
  private int[] granted = {};
  private @Nullable BigInteger startCost;

  TradeSearch(Incumbent incumbent, List<Penalty> penalties) {
    this.incumbent = incumbent;
    penalties.forEach(
        penalty -> gainOf.merge(-penalty.literal(), penalty.weight(), BigInteger::add));
    wishes = gainOf.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  @Override
  public void advance(long conflicts, Budget budget) {
    if (!incumbent.cost().equals(startCost)) {
      granted = Arrays.stream(wishes).filter(incumbent::isTrue).toArray();
    }
    int[] batch = nextBatch();
    if (batch.length > 0) {
      incumbent.steerTowardsBest();

      boolean traded = trade(batch, budget) == Outcome.SATISFIABLE;
      batchSize = traded ? Math.min(2 * batchSize, wishes.length) : Math.max(1, batchSize / 4);
    }
    startCost = incumbent.cost();
  }

  /** The heaviest wishes that have not been tried in this round. */
  private int[] nextBatch() {
    if (untried.isEmpty()) {
      Arrays.stream(Literals.shuffled(Literals.except(wishes, granted), random))
          .boxed()
          .sorted(Comparator.comparing(this::gain).reversed())
          .forEach(untried::add);
    }
    IntList batch = new IntList();
    while (batch.size() < batchSize && !untried.isEmpty()) {
      batch.add(untried.remove());
    }
    return Literals.except(batch.toArray(), granted);
  }

  private BigInteger gain(int wish) {
    return Objects.requireNonNull(gainOf.get(wish));
  }

  private Outcome trade(int[] batch, Budget budget) {
    int[] wanted = Literals.concat(granted, batch);
    int[] insisted = {batch[0]};
    BigInteger balance =
        Arrays.stream(batch).mapToObj(this::gain).reduce(BigInteger.ZERO, BigInteger::add);
    while (balance.signum() >= 0) {
      Outcome outcome = incumbent.solve(wanted, CONFLICTS_PER_TRADE, budget);
      if (outcome == Outcome.SATISFIABLE) {
        granted = Arrays.stream(wishes).filter(incumbent.solver()::isTrue).toArray();
      }
      if (outcome != Outcome.UNSATISFIABLE) {
        return outcome;
      }
      int[] core =
          Literals.except(Literals.among(wanted, incumbent.solver().failedAssumptions()), insisted);
      Optional<Integer> lightest =
          Arrays.stream(Literals.shuffled(core, random))
              .boxed()
              .min(Comparator.comparing(this::gain));
      if (lightest.isEmpty()) {
        break;
      }
      wanted = Literals.except(wanted, lightest.get());
      balance = balance.subtract(gain(lightest.get()));
    }
    return Outcome.UNSATISFIABLE;
  }
}
