package dev.riddle.solver.query;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import java.util.Arrays;
import java.util.Random;

/**
 * Looks for a minimal core that is also small. Its literals are of two kinds, and it would rather
 * blame suspects than background. The smallest core is far too costly to find, so it tries what a
 * person would: the suspects with one piece of background, then other orders of deletion.
 */
public final class SmallCore {
  private static final int TRIES = 40;
  private static final long CONFLICTS_PER_TRY = 1_000;
  private static final long SPARE_PROPAGATIONS = 3_000_000;

  private final Solver solver;
  private final int[] suspects;
  private final int[] background;
  private final Budget budget;
  private final CoreShrinker quickShrinker;
  private Core best;
  private long propagationLimit;

  private SmallCore(Solver solver, int[] suspects, int[] background, Budget budget) {
    this.solver = solver;
    this.suspects = suspects;
    this.background = background;
    this.budget = budget;
    this.quickShrinker = new CoreShrinker(solver, new int[0], CONFLICTS_PER_TRY);
    this.best = new Core(Literals.concat(suspects, background), false);
  }

  /** All the literals together must be unsatisfiable. */
  public static Core find(
      Solver solver, int[] suspects, int[] background, Budget budget, Meter meter) {
    return new SmallCore(solver, suspects, background, budget).search(meter);
  }

  private Core search(Meter meter) {
    int[] all = best.literals();
    if (solver.solve(all, budget) != Outcome.UNSATISFIABLE) {
      return best;
    }
    int[] used = Literals.among(all, solver.failedAssumptions());
    best = new CoreShrinker(solver, new int[0]).shrink(used, budget, meter);
    propagationLimit = 2 * Effort.of(solver) + SPARE_PROPAGATIONS;
    tryOnePieceOf(background);
    Random random = new Random(0);
    for (int i = 0; i < TRIES && canImprove(); i++) {
      tryOrder(reordered(random));
    }
    return best;
  }

  private boolean canImprove() {
    return best.size() > 1 && !budget.isSpent() && Effort.of(solver) < propagationLimit;
  }

  /** Halves the background, and leaves out each half that the suspects agree with. */
  private void tryOnePieceOf(int[] part) {
    int[] assumptions = Literals.concat(suspects, part);
    if (part.length <= 1) {
      tryOrder(assumptions);
    } else if (canImprove() && refutes(assumptions)) {
      tryOnePieceOf(Arrays.copyOfRange(part, 0, part.length / 2));
      tryOnePieceOf(Arrays.copyOfRange(part, part.length / 2, part.length));
    }
  }

  /** Part of the best core comes first, so that the solver looks for a conflict near it. */
  private int[] reordered(Random random) {
    int[] near = Literals.shuffled(best.literals(), random);
    near = Arrays.copyOf(near, random.nextInt(near.length));
    int[] all = Literals.concat(suspects, background);
    int[] far = Literals.shuffled(Literals.except(all, near), random);
    int[] order = Literals.concat(near, far);
    int[] first = Literals.among(order, random.nextBoolean() ? suspects : all);
    return Literals.concat(first, Literals.except(order, first));
  }

  private void tryOrder(int[] assumptions) {
    if (!canImprove() || !refutes(assumptions)) {
      return;
    }
    int[] used = Literals.among(assumptions, solver.failedAssumptions());
    Core core = quickShrinker.shrink(used, budget, Meter.NONE);
    if (core.minimal() && isBetter(core)) {
      best = core;
    }
  }

  private boolean refutes(int[] assumptions) {
    return solver.solveWithin(CONFLICTS_PER_TRY, assumptions, budget) == Outcome.UNSATISFIABLE;
  }

  private boolean isBetter(Core core) {
    return core.size() != best.size() ? core.size() < best.size() : blame(core) > blame(best);
  }

  private int blame(Core core) {
    return Literals.among(core.literals(), suspects).length;
  }
}
