package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.variable;

import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Branching;
import org.jspecify.annotations.Nullable;

/** Makes decisions and takes them back, keeping the variable order and the phases up to date. */
final class Decider {
  private final Trail trail;
  private final Numbering numbering;
  private final Counters counters;
  private final Phases phases;
  private final Modes modes;
  private final @Nullable Branching branching;
  private final Valuation assignment;
  private final Narrator narrator;

  Decider(
      Formula formula,
      Phases phases,
      Modes modes,
      @Nullable Branching branching,
      Narrator narrator) {
    trail = formula.trail;
    counters = formula.counters;
    this.phases = phases;
    this.modes = modes;
    this.branching = branching;
    this.narrator = narrator;
    assignment = new CurrentAssignment(formula);
    numbering = formula.numbering;
  }

  /** Takes in the variables that were made since the last call. */
  void addNewVariables() {
    phases.grow();
    modes.addNewVariables();
  }

  void decide() {
    counters.decisions++;
    if (branching == null) {
      decide(phases.literalFor(modes.order().next(), modes.isStable()));
    } else {
      decide(numbering.inside(branching.choose(assignment, numbering.count())));
    }
  }

  void decide(int literal) {
    narrator.decide(literal);
    trail.decide(literal);
  }

  void backjump(int level) {
    if (level < trail.level) {
      narrator.backjump(level);
      undoAbove(level);
    }
  }

  /** Undoes the decisions above {@code floor}. */
  void restart(int floor) {
    counters.restarts++;
    modes.restarts().onRestart();
    if (narrator.isListening()) {
      narrator.restart();
      undoAbove(0);
    } else {
      backjump(branching == null ? lastRepeatedLevel(floor) : floor);
    }
  }

  /** Levels that a restart would only make again can stay (van der Tak, Ramos and Heule, 2011). */
  private int lastRepeatedLevel(int floor) {
    VariableOrder order = modes.order();
    int next = order.next();
    int level = floor;
    while (level < trail.level && order.prefers(variable(trail.decision(level + 1)), next)) {
      level++;
    }
    return level;
  }

  private void undoAbove(int level) {
    if (level >= trail.level) {
      return;
    }
    VariableOrder order = modes.order();
    int[] literals = trail.literals;
    for (int i = trail.levelStart(level + 1); i < trail.size; i++) {
      phases.save(literals[i]);
      order.reopen(variable(literals[i]));
    }
    trail.backtrack(level);
  }
}
