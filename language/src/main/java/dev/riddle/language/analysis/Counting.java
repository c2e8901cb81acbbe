package dev.riddle.language.analysis;

import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.CountResult;
import dev.riddle.language.analysis.result.Progress;
import dev.riddle.language.analysis.result.Status;
import dev.riddle.language.analysis.session.Session;
import dev.riddle.language.analysis.session.Sessions;
import dev.riddle.language.analysis.session.SolutionSpace;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.ModelException;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.StoppedException;
import dev.riddle.solver.cdcl.CdclSolver;
import dev.riddle.solver.query.count.Count;
import dev.riddle.solver.query.count.CountingProblem;
import dev.riddle.solver.query.count.ModelCounter;
import java.math.BigInteger;
import java.util.Optional;

/** Counts a model's solutions. */
final class Counting {
  private static final int MOST_BITS_IN_PROGRESS = 60;

  private final Sessions sessions;
  private final SolutionSpace space;
  private final AnalysisListener listener;

  Counting(Sessions sessions, SolutionSpace space, AnalysisListener listener) {
    this.sessions = sessions;
    this.space = space;
    this.listener = listener;
  }

  CountResult run(Budget budget) {
    if (!space.prepare(budget)) {
      return result(space.status(), BigInteger.ZERO, space.status() == Status.UNSATISFIABLE);
    }
    Session session = space.session();
    ModelCounter counter =
        new ModelCounter(
            session.solver(),
            () -> stored(session.model(), budget),
            () -> sessions.counted(new CdclSolver()));
    int[] projection = session.compilation().projection();
    Count count =
        counter.count(projection, space.assumptions(), budget, session::confirm, this::report);
    if (space.status() == Status.OPTIMAL) {
      return result(Status.OPTIMAL, count.models().max(BigInteger.ONE), count.exact());
    }
    Status withoutModels = count.exact() ? Status.UNSATISFIABLE : Status.UNKNOWN;
    Status status = count.models().signum() > 0 ? Status.SATISFIABLE : withoutModels;
    return result(status, count.models(), count.exact());
  }

  private CountResult result(Status status, BigInteger solutions, boolean complete) {
    return new CountResult(status, solutions, complete, space.optimum(), sessions.statistics());
  }

  private void report(BigInteger bound) {
    String activity = "counting solutions";
    listener.progress(
        bound.bitLength() <= MOST_BITS_IN_PROGRESS
            ? new Progress(activity, bound.longValue(), 0)
            : new Progress(activity + ": at least 2^" + (bound.bitLength() - 1), 0, 0));
  }

  /** The whole formula, for the few counts that enumeration does not finish at once. */
  private Optional<CountingProblem> stored(GroundModel model, Budget budget) {
    try {
      return Optional.of(CountingFormula.of(model, space.optimum(), sessions.options(), budget));
    } catch (ModelException | StoppedException unavailable) {
      // Graph constraints can fit as cuts but not as clauses. Then enumeration goes on alone.
      return Optional.empty();
    }
  }
}
