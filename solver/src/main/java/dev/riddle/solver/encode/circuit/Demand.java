package dev.riddle.solver.encode.circuit;

import dev.riddle.solver.cnf.IntList;

/** States that signals are true, under one guard. Only its own clauses carry the guard. */
public final class Demand {
  /** A longer guard would be repeated in too many clauses. */
  private static final int MOST_EXCUSES = 3;

  private final Clausifier clausifier;
  private final Circuit circuit;
  private final GuardedSink sink;

  /** Inside a disjunction a condition gets a literal, so that others can share its clauses. */
  private final boolean insideDisjunction;

  Demand(Clausifier clausifier, GuardedSink sink) {
    this(clausifier, sink, false);
  }

  private Demand(Clausifier clausifier, GuardedSink sink, boolean insideDisjunction) {
    this.insideDisjunction = insideDisjunction;
    this.clausifier = clausifier;
    this.circuit = clausifier.circuit();
    this.sink = sink;
  }

  public Clausifier clausifier() {
    return clausifier;
  }

  /** For encodings that work in literals. */
  public GuardedSink sink() {
    return sink;
  }

  /** Requires one of the signals, as a single clause. */
  public void clause(int... signals) {
    for (int signal : signals) {
      if (signal == Circuit.TRUE) {
        return;
      }
    }
    int[] literals = new int[signals.length];
    for (int i = 0; i < signals.length; i++) {
      literals[i] = clausifier.implying(signals[i]);
    }
    sink.require(literals);
  }

  /** Requires a whole formula, multiplied out if that is the chosen encoding. */
  public void requireFormula(int signal) {
    if (clausifier.encoding() == FormulaEncoding.DISTRIBUTE) {
      new Distribution(circuit, this).require(signal);
    } else {
      require(signal);
    }
  }

  /** Writes the signal out in place the first time, and names it by a literal after that. */
  public void require(int signal) {
    if (clausifier.established().contains(signal)) {
      return;
    }
    boolean isCondition = circuit.gate(signal) == Gate.CONDITION;
    if (Circuit.isConstant(signal)
        || !clausifier.isUnwritten(signal)
        || (isCondition && insideDisjunction)) {
      clause(signal);
      return;
    }
    clausifier.markExpanded(signal);
    if (isCondition) {
      circuit.conditionOf(signal).enforce(signal > 0, this);
    } else {
      for (int[] clause : circuit.clausesOf(signal)) {
        requireAny(clause);
      }
    }
    if (this == clausifier.always()) {
      clausifier.established().add(signal);
    }
  }

  private void requireAny(int[] signals) {
    if (signals.length == 1) {
      require(signals[0]);
      return;
    }
    IntList disjuncts = new IntList();
    collectDisjuncts(signals, disjuncts);
    int inlined = inlinableAmong(disjuncts);
    if (inlined == 0) {
      clause(disjuncts.toArray());
      return;
    }
    IntList excuses = new IntList();
    excuses.addAll(sink.excuses());
    for (int disjunct : disjuncts.toArray()) {
      if (disjunct != inlined) {
        excuses.add(clausifier.implying(disjunct));
      }
    }
    new Demand(clausifier, clausifier.unless(excuses.toArray()).sink, true).require(inlined);
  }

  private void collectDisjuncts(int[] signals, IntList disjuncts) {
    for (int signal : signals) {
      if (circuit.isDisjunction(signal) && clausifier.isUnwritten(signal)) {
        clausifier.markExpanded(signal);
        collectDisjuncts(circuit.parts(signal), disjuncts);
      } else {
        disjuncts.add(signal);
      }
    }
  }

  /** The one disjunct that has no literal yet, if the others make a short guard for it; or 0. */
  private int inlinableAmong(IntList disjuncts) {
    boolean shortGuard = disjuncts.size() - 1 + sink.excuses().length <= MOST_EXCUSES;
    if (clausifier.encoding() != FormulaEncoding.COMPACT || !shortGuard) {
      return 0;
    }
    int found = 0;
    for (int disjunct : disjuncts.toArray()) {
      if (clausifier.isUnwritten(disjunct)) {
        if (found != 0) {
          return 0;
        }
        found = disjunct;
      }
    }
    return found;
  }
}
