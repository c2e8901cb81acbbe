package dev.riddle.language.analysis.session;

import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.analysis.result.Progress;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.analysis.result.Status;
import dev.riddle.language.analysis.result.Verdict;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.StoppedException;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The solutions of a model, which are the optimal ones if it has an objective. It compiles without
 * selectors, for speed, and each call goes on from where the last one stopped.
 */
public final class SolutionSpace {
  private final Function<Budget, Session> opener;
  private final AnalysisListener listener;
  private @Nullable Session session;
  private @Nullable Optimization optimization;
  private Status status = Status.UNKNOWN;
  private Verdict verdict = Verdict.UNKNOWN;
  private List<Solution> examples = List.of();

  public SolutionSpace(Function<Budget, Session> opener, AnalysisListener listener) {
    this.opener = opener;
    this.listener = listener;
  }

  /**
   * Compiles, and finds the optimum if there is an objective.
   *
   * @return whether the models of {@link #session} under {@link #assumptions} are the solutions
   */
  public boolean prepare(Budget budget) {
    try {
      if (session == null) {
        Session opened = opener.apply(budget);
        optimization =
            opened.model().optimizes() ? new Optimization(opened, listener, budget) : null;
        session = opened;
      }
    } catch (StoppedException stopped) {
      return false;
    }
    if (optimization == null) {
      return true;
    }
    Outcome outcome = optimization.run(budget);
    note(outcome == Outcome.UNSATISFIABLE, optimum() != null);
    if (outcome == Outcome.SATISFIABLE) {
      status = Status.OPTIMAL;
    }
    return outcome == Outcome.SATISFIABLE;
  }

  public Session session() {
    return Objects.requireNonNull(session);
  }

  public int[] assumptions() {
    return optimization == null ? new int[0] : optimization.optimalAssumptions();
  }

  public Status status() {
    return status;
  }

  public @Nullable Optimum optimum() {
    return optimization == null ? null : optimization.optimum();
  }

  /** The first two solutions that {@link #verdict} saw, or else the best so far. */
  public List<Solution> examples() {
    Optimum optimum = optimum();
    return examples.isEmpty() && optimum != null ? List.of(optimum.best()) : examples;
  }

  public Verdict verdict(Budget budget) {
    if (verdict == Verdict.UNKNOWN) {
      listener.progress(new Progress("looking for a solution", 0, 0));
      List<Solution> found = new ArrayList<>();
      boolean complete = visit(2, budget, solution -> keepExample(found, solution));
      if (found.size() == 2) {
        verdict = Verdict.MULTIPLE;
      } else if (complete) {
        verdict = found.isEmpty() ? Verdict.NONE : Verdict.UNIQUE;
      }
    }
    return verdict;
  }

  private boolean keepExample(List<Solution> found, Solution solution) {
    found.add(solution);
    examples = List.copyOf(found);
    listener.progress(new Progress("looking for a second solution", 0, 0));
    return true;
  }

  /**
   * Hands up to {@code limit} different solutions to the visitor, for as long as it returns true.
   *
   * @return whether it is known that there are no more
   */
  public boolean visit(long limit, Budget budget, Predicate<Solution> visitor) {
    if (!prepare(budget)) {
      return status == Status.UNSATISFIABLE;
    }
    Visit visit = new Visit(limit, visitor);
    boolean oneIsEnough = limit == 1 && optimization == null;
    boolean complete = oneIsEnough ? visit.first(budget) : visit.all(budget);
    note(complete && visit.count == 0, visit.count > 0);
    return complete;
  }

  private void note(boolean refuted, boolean solved) {
    if (status == Status.UNKNOWN && (refuted || solved)) {
      status = solved ? Status.SATISFIABLE : Status.UNSATISFIABLE;
    }
  }

  /** One pass over the solutions. */
  private final class Visit {
    private final long limit;
    private final Predicate<Solution> visitor;
    private @Nullable Solution early;
    private long count;

    Visit(long limit, Predicate<Solution> visitor) {
      this.limit = limit;
      this.visitor = visitor;
    }

    boolean first(Budget budget) {
      Outcome outcome = session().solver().solve(new int[0], budget);
      if (outcome == Outcome.SATISFIABLE) {
        hand(session().confirm(session().solver()));
      }
      return outcome == Outcome.UNSATISFIABLE;
    }

    /** The best solution is at hand, so it goes first, and is passed over when it comes again. */
    boolean all(Budget budget) {
      Optimum optimum = optimum();
      early = optimum == null ? null : optimum.best();
      if (early != null && !hand(early)) {
        return false;
      }
      int[] projection = session().compilation().projection();
      return session().solver().enumerate(projection, assumptions(), budget, this::handNew);
    }

    private boolean handNew(Valuation model) {
      Solution solution = session().confirm(model);
      if (early != null && !Objects.equals(solution.objective(), early.objective())) {
        throw new IllegalStateException("a solution that should be optimal is not");
      }
      boolean repeated = early != null && early.differences(solution, session().model()).isEmpty();
      return repeated || hand(solution);
    }

    private boolean hand(Solution solution) {
      count++;
      return visitor.test(solution) && count < limit;
    }
  }
}
