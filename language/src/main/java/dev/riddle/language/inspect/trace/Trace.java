package dev.riddle.language.inspect.trace;

import dev.riddle.language.inspect.subject.Subject;
import dev.riddle.solver.batch.Clauses;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.StoppedException;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import dev.riddle.solver.engines.EngineChoice;
import dev.riddle.solver.trace.ImplicationGraph;
import dev.riddle.solver.trace.Refutation;
import dev.riddle.solver.trace.Refuter;
import dev.riddle.solver.trace.Step;
import dev.riddle.solver.trace.Tracer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

/** Watches the search for one model of a formula. Every call repeats the same search. */
public final class Trace {
  /** What a search was run for, if it came to that, and how it ended. */
  public record Finding<T>(Optional<T> found, TraceResult result) {}

  /** Counts the steps that it lets through, and ends the search when one is turned down. */
  private static final class Gate implements Consumer<Step> {
    private final Predicate<Step> takes;
    private long steps;
    private long conflicts;
    private boolean closed;

    Gate(Predicate<Step> takes) {
      this.takes = takes;
    }

    @Override
    public void accept(Step step) {
      closed = closed || !takes.test(step);
      if (closed) {
        throw new StoppedException();
      }
      steps++;
      conflicts += step.rule() == Step.Rule.CONFLICT ? 1 : 0;
    }

    TraceResult result(Outcome outcome, Solver solver) {
      return new TraceResult(
          outcome, steps, conflicts, outcome == Outcome.UNKNOWN && !closed, solver.statistics());
    }
  }

  private final Cnf formula;
  private final EngineChoice engine;

  public Trace(Subject subject, EngineChoice engine) {
    this.formula = subject.formula();
    this.engine = engine;
  }

  /** Passes on the first {@code limit} steps, with graphs for the conflicts picked by number. */
  public TraceResult steps(long limit, LongPredicate graphs, Budget budget, Consumer<Step> out) {
    return run(
        graphs,
        budget,
        step -> {
          if (step.number() > limit) {
            return false;
          }
          out.accept(step);
          return true;
        });
  }

  /** Searches up to the conflict with this number, from 1. */
  public Finding<ImplicationGraph> conflict(long number, Budget budget) {
    List<ImplicationGraph> graphs = new ArrayList<>();
    TraceResult result =
        run(
            conflict -> conflict == number,
            budget,
            step -> {
              boolean wanted = graphs.isEmpty();
              Optional.ofNullable(step.graph()).ifPresent(graphs::add);
              return wanted;
            });
    return new Finding<>(graphs.stream().findFirst(), result);
  }

  /** Searches to the end, and has a checked refutation if there is no model. */
  public Finding<Refutation> refutation(Budget budget) {
    Gate gate = new Gate(step -> true);
    Refuter refuter = new Refuter(formula, budget, gate);
    TraceResult result = search(refuter.tracer(), gate, budget);
    return new Finding<>(refuter.refutation(), result);
  }

  private TraceResult run(LongPredicate graphs, Budget budget, Predicate<Step> takes) {
    Gate gate = new Gate(takes);
    return search(new Tracer(formula, graphs, gate), gate, budget);
  }

  private TraceResult search(Tracer tracer, Gate gate, Budget budget) {
    Solver solver = engine.observedBy(tracer);
    try {
      formula.copyTo(solver);
      Outcome outcome = solver.solve(new int[0], budget);
      tracer.flush();
      if (outcome == Outcome.SATISFIABLE) {
        checkModel(solver);
      }
      return gate.result(outcome, solver);
    } catch (StoppedException stopped) {
      return gate.result(Outcome.UNKNOWN, solver);
    }
  }

  private void checkModel(Valuation model) {
    for (int i = 0; i < formula.clauseCount(); i++) {
      if (!Clauses.isSatisfied(formula.clause(i), model)) {
        throw new IllegalStateException(
            "the traced search ended with clause " + (i + 1) + " false");
      }
    }
  }
}
