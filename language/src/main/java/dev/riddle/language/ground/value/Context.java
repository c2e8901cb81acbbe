package dev.riddle.language.ground.value;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import java.math.BigInteger;
import java.util.function.Consumer;

/** One run of the interpreter: what it may take as known, and how much work it has left. */
public final class Context {
  private static final int STEPS_BETWEEN_POLLS = 1 << 14;

  /** What the unknowns are. */
  public enum Stage {
    /** They have no values. */
    GROUNDING,
    /** They have made-up values, to find the errors that a {@code show} has on any solution. */
    REHEARSAL,
    /** They have the values of a solution. */
    SHOW
  }

  private final Budget budget;
  private final Consumer<Diagnostic> warnings;
  private final long stepLimit;
  private final long bitLimit;
  private final Codes codes = new Codes();
  private Stage stage;
  private long steps;
  private long nextPoll;

  public Context(Budget budget, Stage stage, Consumer<Diagnostic> warnings) {
    this.warnings = warnings;
    this.budget = budget;
    this.stage = stage;
    this.stepLimit = budget.limit(Limit.GROUNDING_STEPS);
    this.bitLimit = budget.limit(Limit.INTEGER_BITS);
  }

  public Budget budget() {
    return budget;
  }

  public void warn(Span span, String message) {
    warnings.accept(Diagnostic.warning(span, message));
  }

  public Codes codes() {
    return codes;
  }

  public void enter(Stage next) {
    stage = next;
  }

  public boolean isShowing() {
    return stage != Stage.GROUNDING;
  }

  /**
   * Whether the value may steer evaluation: it is a constant, or a solution has settled it. A
   * rehearsal ends here, since what follows depends on the solution.
   */
  public boolean isKnown(Value value) {
    if (value.isConstant()) {
      return true;
    }
    if (stage == Stage.REHEARSAL) {
      throw new NothingToShow();
    }
    return stage == Stage.SHOW;
  }

  public long steps() {
    return steps;
  }

  long stepLimit() {
    return stepLimit;
  }

  public void spend(long count) {
    steps += count;
    if (steps >= nextPoll) {
      expect(0);
      budget.check();
      nextPoll = steps + Math.min(STEPS_BETWEEN_POLLS, stepLimit - steps);
    }
  }

  public boolean canAfford(long count) {
    return count <= stepLimit - steps;
  }

  /** Refuses at once work that is sure to take this many more steps than are left. */
  public void expect(long count) {
    if (!canAfford(count)) {
      throw new LimitExceededException(
          Limit.GROUNDING_STEPS, stepLimit, "unrolling this takes too many steps");
    }
  }

  /** Pays for a number that was just computed, and refuses one that is too long. */
  public BigInteger checked(BigInteger number) {
    int bits = number.bitLength();
    if (bits >= Long.SIZE || bits > bitLimit) {
      expectBits(BigInteger.valueOf(bits));
      spend(Cost.ofComputing(bits));
    }
    return number;
  }

  /** Refuses a number of this many bits before it is computed. */
  public void expectBits(BigInteger bits) {
    long allowed = Math.min(bitLimit, Integer.MAX_VALUE / 2);
    if (bits.compareTo(BigInteger.valueOf(allowed)) > 0) {
      throw new LimitExceededException(
          Limit.INTEGER_BITS, allowed, "this makes an integer of " + Wording.count(bits, "bit"));
    }
  }
}
