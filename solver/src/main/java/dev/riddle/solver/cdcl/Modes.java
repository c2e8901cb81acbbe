package dev.riddle.solver.cdcl;

import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.engine.SearchOptions;
import dev.riddle.solver.engine.SearchOptions.Heuristic;
import dev.riddle.solver.engine.SearchOptions.Restarts;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Refuting wants quick restarts and a fickle variable order; finding a model wants the opposite
 * (Oh, 2015). Not knowing which is needed, the search gives turns to a focused and a stable mode. A
 * search whose heuristic or restarts were chosen has that one mode only.
 */
final class Modes {
  private static final int FIRST_TURN_CONFLICTS = 1000;
  private static final double AMPLE_CORE_SHARE = 0.11;
  private static final int MAX_STABLE_FACTOR = 10;
  private static final int STABLE_RESTART_UNIT = 1024;
  private static final int FOCUSED_RESTART_INTERVAL = 5;

  private static final class Mode {
    final VariableOrder order;
    final RestartPolicy restarts;
    int variableCount;

    Mode(VariableOrder order, RestartPolicy restarts) {
      this.order = order;
      this.restarts = restarts;
    }
  }

  private final Trail trail;
  private final Counters counters;
  private final Pace pace;
  private final boolean alternates;
  private final @Nullable Random shuffler;
  private Mode current;
  private Mode waiting;
  private boolean stable;
  private long rounds;
  private long turnStartTicks;
  private long turnEnd;
  private long turnConflicts;
  private long turnCoreClauses;
  private long earliestSwitch;

  Modes(Formula formula, SearchOptions options, boolean plain, Pace pace) {
    trail = formula.trail;
    counters = formula.counters;
    this.pace = pace;
    shuffler = options.seed() == 0 ? null : new Random(options.seed());
    alternates = !plain && options.heuristic() == null && options.restarts() == null;
    if (alternates) {
      current = new Mode(new MoveToFrontQueue(trail), new GlueRestarts(FOCUSED_RESTART_INTERVAL));
      long unit = pace.conflicts(STABLE_RESTART_UNIT);
      waiting = new Mode(new ActivityScores(trail), IntervalRestarts.luby(unit));
    } else {
      boolean queue = options.heuristic() == Heuristic.VMTF;
      Restarts restarts = Objects.requireNonNullElse(options.restarts(), Restarts.GLUCOSE);
      VariableOrder order = queue ? new MoveToFrontQueue(trail) : new ActivityScores(trail);
      current = new Mode(order, RestartPolicy.of(restarts, pace));
      waiting = current;
    }
    turnEnd = pace.conflicts(FIRST_TURN_CONFLICTS);
  }

  /** New variables are tried in the order of their numbers, or shuffled if there is a seed. */
  void addNewVariables() {
    int[] variables = new int[trail.variableCount - current.variableCount];
    for (int i = 0; i < variables.length; i++) {
      int place = shuffler == null ? i : shuffler.nextInt(i + 1);
      variables[i] = variables[place];
      variables[place] = ++current.variableCount;
    }
    current.order.add(variables);
  }

  VariableOrder order() {
    return current.order;
  }

  RestartPolicy restarts() {
    return current.restarts;
  }

  void onConflict(IntList involved, int glue) {
    current.order.bump(involved);
    current.restarts.onConflict(glue);
    turnConflicts++;
    if (glue <= Reducer.CORE_GLUE) {
      turnCoreClauses++;
    }
  }

  boolean isStable() {
    return stable;
  }

  /** A focused turn is counted in conflicts, and the stable turn in the ticks that it took. */
  boolean isSwitchDue() {
    return alternates
        && counters.conflicts >= earliestSwitch
        && (stable ? counters.searchTicks() : counters.conflicts) >= turnEnd;
  }

  /** While models keep coming, the stable mode is the better one. */
  void favourStable() {
    if (alternates && !stable) {
      switchMode();
    }
    earliestSwitch = counters.conflicts + pace.conflicts(FIRST_TURN_CONFLICTS);
  }

  void switchMode() {
    Mode next = waiting;
    waiting = current;
    current = next;
    stable = !stable;
    if (stable) {
      long focusedTicks = counters.searchTicks() - turnStartTicks;
      turnEnd = counters.searchTicks() + (long) (stableFactor() * focusedTicks);
    } else {
      long round = ++rounds + 1;
      turnEnd = counters.conflicts + pace.conflicts(FIRST_TURN_CONFLICTS * round * round);
    }
    turnConflicts = 0;
    turnCoreClauses = 0;
    turnStartTicks = counters.searchTicks();
    addNewVariables();
    for (int variable = 1; variable <= trail.variableCount; variable++) {
      if (trail.isOpen(variable)) {
        current.order.reopen(variable);
      }
    }
  }

  /**
   * Quick restarts pay through the clauses of very low glue that they find. Where those are rare,
   * as in random and combinatorial formulas, the stable mode is better at refuting too.
   */
  private double stableFactor() {
    double shortfall = AMPLE_CORE_SHARE * turnConflicts / (turnCoreClauses + 1);
    return Math.max(1, Math.min(MAX_STABLE_FACTOR, shortfall * shortfall));
  }
}
