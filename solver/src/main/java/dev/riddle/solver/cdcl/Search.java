package dev.riddle.solver.cdcl;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.ClauseSink;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.engine.Outcome;

/** The loop of conflict-driven clause learning. */
final class Search {

  final Phases phases;
  final Modes modes;
  final Decider decider;
  final Assumptions assumptions;
  final Narrator narrator;
  final LazyConstraints lazyConstraints;

  private final Formula formula;
  private final Trail trail;
  private final Counters counters;
  private final Propagator propagator;
  private final ConflictAnalyzer analyzer;
  private final Reducer reducer;
  private final Rephaser rephaser;
  private final Simplifier simplifier;
  private final boolean simplifies;
  private final boolean ownsDecisions;
  private boolean enumerating;

  Search(Formula formula, Setup setup, ClauseSink solver) {
    this.formula = formula;
    trail = formula.trail;
    counters = formula.counters;
    narrator = new Narrator(setup.listener(), formula);
    phases = new Phases(trail);
    modes = new Modes(formula, setup.options(), narrator.isListening(), setup.pace());
    decider = new Decider(formula, phases, modes, setup.branching(), narrator);
    assumptions = new Assumptions(formula, decider);
    lazyConstraints = new LazyConstraints(formula, solver);
    propagator = new Propagator(formula);
    analyzer = new ConflictAnalyzer(formula, !narrator.isListening());
    reducer = new Reducer(formula, narrator, setup.options().forget(), setup.pace());
    rephaser = new Rephaser(formula, phases, setup.options().seed(), setup.pace());
    simplifier = new Simplifier(formula, setup.pace());
    simplifies = setup.listener() == null && setup.branching() == null;
    ownsDecisions = simplifies && setup.options().heuristic() == null;
  }

  /** Gets ready for a call with these assumptions. */
  void prepare(int[] assumed) {
    addNewVariables();
    phases.forgetRecords();

    assumptions.replaceWith(assumed);

    rephaser.postpone();
    enumerating = false;
  }

  private void addNewVariables() {
    decider.addNewVariables();
    analyzer.grow();
  }

  /** From now until the next call, the assumptions are a path that backjumps do not leave. */
  void goOnAfterModel(long conflictsPerModel) {
    enumerating = true;
    rephaser.postpone();
    modes.favourStable();
    reducer.trimAfterModel(conflictsPerModel);
  }

  /** Searches until the counter of conflicts reaches the limit. A model is left on the trail. */
  Outcome run(long conflictLimit, Budget budget) {
    Effort effort = new Effort(counters, Long.MAX_VALUE, budget);
    while (!formula.isRefuted()) {
      int conflict = propagator.propagate();
      if (conflict != Propagator.NO_CONFLICT) {
        if (!resolve(conflict)) {
          return Outcome.UNSATISFIABLE;
        }
      } else if (effort.isSpent()) {
        return Outcome.UNKNOWN;
      } else if (assumptions.isPending()) {
        if (!assumptions.decidePending()) {
          return Outcome.UNSATISFIABLE;
        }
      } else if (trail.openCount() == 0) {
        if (lazyConstraints.acceptAssignment()) {
          return Outcome.SATISFIABLE;
        }
      } else if (counters.conflicts >= conflictLimit) {
        return Outcome.UNKNOWN;
      } else if (modes.restarts().isDue()) {
        decider.restart(assumptions.levels());
      } else if (reducer.isDue()) {
        reducer.reduce();
      } else if (modes.isSwitchDue()) {
        decider.backjump(assumptions.levels());
        modes.switchMode();
      } else if (modes.isStable() && rephaser.isDue()) {
        decider.backjump(assumptions.levels());
        rephaser.rephase(budget);
      } else if (simplifies && simplifier.isDue()) {
        decider.backjump(0);
        simplifier.run(!enumerating, budget);
        addNewVariables();
      } else {
        decider.decide();
      }
    }
    return Outcome.UNSATISFIABLE;
  }

  /** As {@link #run}, but the outcome is unknown as soon as it would take a free decision. */
  Outcome runToFirstDecision(Budget budget) {
    return run(0, budget);
  }

  /** Whether nobody watches the decisions or has chosen how they are made. */
  boolean ownsDecisions() {
    return ownsDecisions;
  }

  /** Decides a literal that is known to be part of a model, and draws its consequences. */
  void followModel(int literal) {
    decider.decide(literal);
    propagator.propagate();
  }

  /** Learns from a conflict and backjumps. Returns false if there is nowhere to go back to. */
  private boolean resolve(int conflict) {
    counters.conflicts++;
    narrator.conflict(formula.arena.data, conflict, formula.arena.size(conflict));
    if (trail.level == 0) {
      narrator.fail();
      formula.refute();
      return false;
    }
    int floor = enumerating ? assumptions.levels() : 0;
    if (trail.level == floor) {
      decider.backjump(floor - 1);
      return false;
    }
    if (modes.isStable()) {
      phases.recordConsistent(trail.levelStart(trail.level));
    }
    analyzer.analyze(conflict, assumptions.levels(), modes.isStable());
    modes.onConflict(analyzer.involved, analyzer.glue());
    learn(analyzer.clause, floor);
    return true;
  }

  private void learn(IntList clause, int floor) {
    counters.learned++;
    counters.learnedLiterals += clause.size();
    narrator.learn(clause);
    if (clause.size() == 1) {
      decider.backjump(0);
      formula.learnUnit(clause.get(0));
    } else {
      decider.backjump(Math.max(floor, analyzer.assertionLevel()));
      int reason = formula.learn(clause.backingArray(), clause.size(), analyzer.glue());
      trail.assign(clause.get(0), reason);
    }
  }
}
