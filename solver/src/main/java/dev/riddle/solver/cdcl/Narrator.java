package dev.riddle.solver.cdcl;

import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.engine.SearchListener;
import org.jspecify.annotations.Nullable;

/**
 * Tells a listener, if there is one, what the search does. Propagations are read off the trail
 * before the next event, so that the hot loop knows nothing of it.
 */
final class Narrator {
  private final @Nullable SearchListener listener;
  private final Trail trail;
  private final Arena arena;
  private final Numbering numbering;
  private int told;

  Narrator(@Nullable SearchListener listener, Formula formula) {
    this.listener = listener;
    trail = formula.trail;
    arena = formula.arena;
    numbering = formula.numbering;
  }

  boolean isListening() {
    return listener != null;
  }

  void tellPropagations() {
    if (listener == null) {
      return;
    }
    while (told < trail.size) {
      int literal = trail.literals[told++];
      listener.propagate(numbering.outside(literal), reasonFor(literal));
    }
  }

  private int[] reasonFor(int literal) {
    int reason = trail.reasons[Literals.variable(literal)];
    if (reason == Trail.NO_REASON) {
      return new int[] {numbering.outside(literal)};
    }
    return reason < 0
        ? new int[] {numbering.outside(literal), numbering.outside(-reason)}
        : literalsOf(reason);
  }

  private int[] literalsOf(int clause) {
    return numbering.outside(arena.data, clause, arena.size(clause));
  }

  void decide(int literal) {
    if (listener != null) {
      tellPropagations();
      told++;
      listener.decide(numbering.outside(literal));
    }
  }

  void conflict(int[] literals, int from, int size) {
    if (listener != null) {
      tellPropagations();
      listener.conflict(numbering.outside(literals, from, size));
    }
  }

  void learn(IntList clause) {
    if (listener != null) {
      listener.learn(numbering.outside(clause.backingArray(), 0, clause.size()));
    }
  }

  void backjump(int level) {
    if (listener != null) {
      rewindTo(level);
      listener.backjump(level);
    }
  }

  void restart() {
    if (listener != null) {
      rewindTo(0);
      listener.restart();
    }
  }

  private void rewindTo(int level) {
    tellPropagations();
    told = level < trail.level ? trail.levelStart(level + 1) : trail.size;
  }

  void forget(int clause) {
    if (listener != null) {
      tellPropagations();
      listener.forget(literalsOf(clause));
    }
  }

  void fail() {
    if (listener != null) {
      listener.fail();
    }
  }
}
