package dev.riddle.solver.query.count;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.ModelVisitor;
import dev.riddle.solver.engine.Solver;
import dev.riddle.solver.query.Effort;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts projected models exactly. Enumeration is fastest where a formula has no structure, and
 * hopeless where it has many models, so enumeration and counting by components take turns, and the
 * one that gets through more models for its effort gets most of the turns. Effort is counted, not
 * timed, so every run goes the same way.
 */
public final class ModelCounter {
  /** So many models are enumerated before the stored formula is even asked for. */
  private static final long FEW_MODELS = 1_000;

  private static final long MODELS_BETWEEN_TURNS = 250;
  private static final long WORK_PER_MODEL = 100;
  private static final long HEAD_START = 5_000_000;

  /** How many times more effort the faster method gets than the slower one. */
  private static final long FAVOR = 16;

  private final Solver solver;
  private final Supplier<Optional<CountingProblem>> problem;
  private final Supplier<Solver> oracles;
  private @Nullable ComponentCounter components;
  private long enumerated;
  private long propagationsBefore;

  /**
   * A counter for one count.
   *
   * @param solver enumerates
   * @param problem stored clauses with the same count, or nothing if they would be too many
   * @param oracles makes a new solver that is quick at many small calls
   */
  public ModelCounter(
      Solver solver, Supplier<Optional<CountingProblem>> problem, Supplier<Solver> oracles) {
    this.solver = solver;
    this.problem = problem;
    this.oracles = oracles;
  }

  /** The {@code observer} sees the first model, and {@code progress} the growing lower bound. */
  public Count count(
      int[] projection,
      int[] assumptions,
      Budget budget,
      Consumer<Valuation> observer,
      Consumer<BigInteger> progress) {
    ModelVisitor visitor =
        model -> {
          if (enumerated++ == 0) {
            observer.accept(model);
          }
          if (enumerated % MODELS_BETWEEN_TURNS == 0) {
            takeTurn(budget, progress);
          }
          return components == null || !components.soFar().exact();
        };
    boolean complete = solver.enumerate(projection, assumptions, budget, visitor);
    return complete ? new Count(BigInteger.valueOf(enumerated), true) : soFar();
  }

  private Count soFar() {
    Count listed = new Count(BigInteger.valueOf(enumerated), false);
    if (components == null || components.soFar().models().compareTo(listed.models()) < 0) {
      return listed;
    }
    return components.soFar();
  }

  private void takeTurn(Budget budget, Consumer<BigInteger> progress) {
    if (enumerated == MODELS_BETWEEN_TURNS) {
      // The search for the first models says nothing about the pace of the enumeration.
      propagationsBefore = Effort.of(solver);
    } else if (enumerated == FEW_MODELS) {
      components = problem.get().map(it -> new ComponentCounter(it, oracles.get())).orElse(null);
    }
    progress.accept(soFar().models());
    if (components != null) {
      long listingWork =
          ComponentCounter.PROPAGATION * (Effort.of(solver) - propagationsBefore)
              + WORK_PER_MODEL * enumerated;
      while (deservesTurn(components, listingWork) && !budget.isSpent()) {
        components.advance(budget);
        progress.accept(soFar().models());
      }
    }
  }

  private boolean deservesTurn(ComponentCounter counter, long listingWork) {
    if (counter.soFar().exact()) {
      return false;
    }
    long work = counter.work();
    BigInteger listedWithSameWork =
        BigInteger.valueOf(enumerated)
            .multiply(BigInteger.valueOf(work))
            .divide(BigInteger.valueOf(listingWork));
    boolean faster = counter.soFar().models().compareTo(listedWithSameWork) > 0;
    return work < HEAD_START + (faster ? listingWork * FAVOR : listingWork / FAVOR);
  }
}
