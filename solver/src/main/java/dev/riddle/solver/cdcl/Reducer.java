package dev.riddle.solver.cdcl;

import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.engine.SearchOptions.Forget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Forgets learned clauses, since each one slows propagation down. Unless a policy is chosen, those
 * of low glue stay while they are in use (the tiers of Oh, 2015) and most others go.
 */
final class Reducer {
  /** Clauses up to this glue stay unless they are idle for very long. */
  static final int CORE_GLUE = 2;

  /** Clauses up to this glue stay while every round uses them. */
  static final int USEFUL_GLUE = 6;

  private static final int CORE_IDLE_LIMIT = 30;
  private static final int USEFUL_IDLE_LIMIT = 1;
  private static final int LEAST_KEPT = 40;
  private static final int KEPT_PER_CONFLICT = 4;
  private static final int INTERVAL = 400;
  private static final double TIERED_SHARE = 0.75;
  private static final double CHOSEN_SHARE = 0.5;
  private static final int MAX_RANKED_SIZE = 0xffff;

  private final Formula formula;
  private final Arena arena;
  private final Counters counters;
  private final Compactor compactor;
  private final Narrator narrator;
  private final @Nullable Forget policy;
  private final Pace pace;
  private long rounds;
  private long lastConflicts;
  private long nextConflicts;

  Reducer(Formula formula, Narrator narrator, @Nullable Forget policy, Pace pace) {
    this.formula = formula;
    arena = formula.arena;
    counters = formula.counters;
    compactor = new Compactor(formula);
    this.narrator = narrator;
    this.policy = policy;
    this.pace = pace;
    nextConflicts = policy == Forget.NONE ? Long.MAX_VALUE : pace.conflicts(INTERVAL);
  }

  boolean isDue() {
    return counters.conflicts >= nextConflicts;
  }

  void reduce() {
    long[] ranked = rankCandidates(policy == null);
    forgetFrom(
        (int) (ranked.length * (1 - (policy == null ? TIERED_SHARE : CHOSEN_SHARE))), ranked);
    rounds++;
    schedule();
  }

  /**
   * Most of what an enumeration learns is of no use once it has moved on, so the more often it
   * finds a model, the fewer clauses it keeps.
   */
  void trimAfterModel(long conflictsPerModel) {
    long wanted = LEAST_KEPT + KEPT_PER_CONFLICT * conflictsPerModel;
    if (policy == null && counters.conflicts - lastConflicts > wanted) {
      long[] ranked = rankCandidates(false);
      forgetFrom((int) Math.min(wanted, ranked.length), ranked);
      schedule();
    }
  }

  private void schedule() {
    lastConflicts = counters.conflicts;
    nextConflicts = lastConflicts + pace.conflicts((long) (INTERVAL * Math.sqrt(rounds + 1.0)));
  }

  private long[] rankCandidates(boolean tiered) {
    flagReasons(true);
    IntList candidates = collectCandidates(tiered);
    flagReasons(false);
    return rank(candidates);
  }

  private void forgetFrom(int first, long[] ranked) {
    for (int i = first; i < ranked.length; i++) {
      int clause = Integer.MAX_VALUE - (int) ranked[i];
      narrator.forget(clause);
      formula.delete(clause);
      counters.forgotten++;
    }
    compactor.compact();
    counters.reductions++;
  }

  private void flagReasons(boolean flagged) {
    Trail trail = formula.trail;
    for (int i = 0; i < trail.size; i++) {
      int reason = trail.reasons[Literals.variable(trail.literals[i])];
      if (reason > 0 && flagged) {
        arena.set(reason, Arena.REASON);
      } else if (reason > 0) {
        arena.clear(reason, Arena.REASON);
      }
    }
  }

  private IntList collectCandidates(boolean tiered) {
    IntList candidates = new IntList();
    for (int clause = formula.firstLearned; clause < arena.end; clause = arena.next(clause)) {
      if (arena.has(clause, Arena.LEARNED)) {
        if (!arena.has(clause, Arena.REASON | Arena.GARBAGE) && !(tiered && isProtected(clause))) {
          candidates.add(clause);
        }
        arena.age(clause);
      }
    }
    return candidates;
  }

  private boolean isProtected(int clause) {
    int glue = arena.glue(clause);
    int idle = arena.idle(clause);
    return (glue <= CORE_GLUE && idle < CORE_IDLE_LIMIT)
        || (glue <= USEFUL_GLUE && idle <= USEFUL_IDLE_LIMIT);
  }

  /** The best come first, and the newest among equals. */
  private long[] rank(IntList candidates) {
    long[] ranked = new long[candidates.size()];
    for (int i = 0; i < ranked.length; i++) {
      int clause = candidates.get(i);
      ranked[i] = (long) badness(clause) << Integer.SIZE | (Integer.MAX_VALUE - clause);
    }
    Arrays.sort(ranked);
    return ranked;
  }

  private int badness(int clause) {
    return switch (policy == null ? Forget.LBD : policy) {
      case ACTIVITY -> -arena.activity(clause);
      case SIZE -> arena.size(clause);
      case RELEVANCE -> openLiterals(clause);
      case LBD, NONE ->
          arena.glue(clause) * (MAX_RANKED_SIZE + 1)
              + Math.min(arena.size(clause), MAX_RANKED_SIZE);
    };
  }

  private int openLiterals(int clause) {
    int open = 0;
    for (int at = clause; at < clause + arena.size(clause); at++) {
      if (formula.trail.values[arena.data[at]] == Trail.OPEN) {
        open++;
      }
    }
    return open;
  }
}
