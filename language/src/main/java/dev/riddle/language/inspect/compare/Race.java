package dev.riddle.language.inspect.compare;

import dev.riddle.language.source.ModelException;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.LimitExceededException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Times several runs fairly. All get a short turn before any gets a long one, which also warms up
 * the JVM. Quick ones are then repeated in rounds, and each keeps its best time.
 */
final class Race {
  private static final Duration SHORT_TURN = Duration.ofMillis(300);
  private static final Duration QUICK = Duration.ofSeconds(1);
  private static final Duration REPEAT_FOR = Duration.ofSeconds(1);
  private static final int LEAST_ROUNDS = 2;
  private static final int MOST_ROUNDS = 30;

  /** A row, and the run that fills it in. */
  private static final class Lane {
    final Function<Budget, Effort> run;
    Row row;

    Lane(Row row, Function<Budget, Effort> run) {
      this.row = row;
      this.run = run;
    }

    boolean needsTime() {
      return row.sizes() != null && row.timedOut();
    }

    boolean isQuick() {
      Effort effort = row.effort();
      return effort != null && effort.finished() && effort.time().compareTo(QUICK) < 0;
    }

    void takeTurn(Budget budget) {
      if (budget.isSpent()) {
        return;
      }
      try {
        Effort effort = run.apply(budget);
        if (row.effort() == null || improves(effort, row.effort())) {
          row = row.with(effort);
        }
      } catch (ModelException refusal) {
        row = row.refused(Alternative.OverLimit.of(refusal).message());
      } catch (LimitExceededException refusal) {
        row = row.refused(String.valueOf(refusal.getMessage()));
      } catch (OutOfMemoryError tooLarge) {
        row = row.refused("solving it needs more memory than Java was given");
      }
    }

    /** Of two unfinished runs, the longer says more. */
    private static boolean improves(Effort next, Effort known) {
      if (next.finished() != known.finished()) {
        return next.finished();
      }
      return next.finished() == (next.time().compareTo(known.time()) < 0);
    }
  }

  private final List<Lane> lanes = new ArrayList<>();

  /** A row without sizes is kept as it is. */
  void enter(Row row, Function<Budget, Effort> run) {
    lanes.add(new Lane(row, run));
  }

  List<Row> run(Duration longestTurn, Budget budget) {
    round(Lane::needsTime, Collections.min(List.of(SHORT_TURN, longestTurn)), budget);
    round(Lane::needsTime, longestTurn, budget);
    Budget repeating = budget.withTimeout(REPEAT_FOR);
    for (int i = 0; i < MOST_ROUNDS && (i < LEAST_ROUNDS || !repeating.isSpent()); i++) {
      round(Lane::isQuick, longestTurn, budget);
    }
    return lanes.stream().map(lane -> lane.row).toList();
  }

  private void round(Predicate<Lane> runs, Duration turn, Budget budget) {
    for (Lane lane : lanes) {
      if (runs.test(lane)) {
        lane.takeTurn(budget.withTimeout(turn));
      }
    }
  }
}
