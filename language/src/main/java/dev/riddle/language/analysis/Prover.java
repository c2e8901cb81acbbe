package dev.riddle.language.analysis;

import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Proof;
import dev.riddle.language.analysis.result.Proof.Answer;
import dev.riddle.language.analysis.result.Status;
import dev.riddle.language.analysis.session.Session;
import dev.riddle.language.analysis.session.Sessions;
import dev.riddle.language.analysis.session.SolutionSpace;
import dev.riddle.language.compile.Compilation;
import dev.riddle.language.evaluate.Evaluator;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.GroundModel.Constraint;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.StoppedException;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.query.Meter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers each claim by looking for an assignment that satisfies the model and breaks it. */
final class Prover {
  /** A first pass with this limit keeps a hard claim from using up the budget of the easy ones. */
  private static final long QUICK_CONFLICTS = 5_000;

  private final GroundModel model;
  private final Sessions sessions;
  private final SolutionSpace space;
  private final AnalysisListener listener;
  private final List<Proof> proofs = new ArrayList<>();
  private final Map<Integer, Integer> denials = new HashMap<>();
  private @Nullable Session session;
  private boolean mayShareSession;

  Prover(GroundModel model, Sessions sessions, SolutionSpace space, AnalysisListener listener) {
    this.model = model;
    this.sessions = sessions;
    this.space = space;
    this.listener = listener;
    // Claims speak of all assignments, and the search for an optimum rules the worse ones out.
    mayShareSession = !model.optimizes();
    model.claims().forEach(claim -> proofs.add(new Proof(claim.instance(), Answer.UNKNOWN, null)));
  }

  List<Proof> proofs() {
    if (space.status() == Status.UNSATISFIABLE) {
      return proofs.stream().map(proof -> new Proof(proof.claim(), Answer.VACUOUS, null)).toList();
    }
    return List.copyOf(proofs);
  }

  void run(Budget budget) {
    if (proofs.isEmpty()) {
      return;
    }
    if (space.status() == Status.UNKNOWN) {
      space.verdict(budget);
    }
    if (space.examples().isEmpty()) {
      return;
    }
    try {
      pass(QUICK_CONFLICTS, budget);
      pass(Long.MAX_VALUE, budget);
    } catch (StoppedException stopped) {
      // A claim is half compiled, so no other can be added to that session.
      session = null;
      mayShareSession = false;
      denials.clear();
    }
  }

  private void pass(long conflicts, Budget budget) {
    Meter meter = Meters.of(listener, "proving");
    Assignment example = space.examples().get(0).values();
    for (int i = 0; i < proofs.size() && !budget.isSpent(); i++) {
      if (proofs.get(i).answer() == Answer.UNKNOWN) {
        meter.report(i, proofs.size());
        Constraint claim = model.claims().get(i);
        boolean refuted = !Evaluator.holds(claim.formula(), example);
        Proof proof =
            refuted
                ? new Proof(claim.instance(), Answer.REFUTED, example)
                : search(claim, conflicts, budget);
        proofs.set(i, proof);
        example = Objects.requireNonNullElse(proof.counterexample(), example);
      }
    }
  }

  private Proof search(Constraint claim, long conflicts, Budget budget) {
    if (session == null) {
      session = mayShareSession ? space.session() : sessions.open(model, budget);
    }
    Compilation compilation = session.compilation();
    int denial =
        denials.computeIfAbsent(
            claim.instance().id(),
            id -> compilation.implying(new Formula.Not(claim.formula()), claim.instance(), budget));
    Outcome outcome = session.solver().solveWithin(conflicts, new int[] {denial}, budget);
    if (outcome != Outcome.SATISFIABLE) {
      return new Proof(
          claim.instance(), outcome == Outcome.UNKNOWN ? Answer.UNKNOWN : Answer.PROVED, null);
    }
    Assignment counterexample = session.confirm(session.solver()).values();
    if (Evaluator.holds(claim.formula(), counterexample)) {
      throw new IllegalStateException(
          "the counterexample satisfies the claim on line " + claim.instance().span().line());
    }
    return new Proof(claim.instance(), Answer.REFUTED, counterexample);
  }
}
