package dev.riddle.language.ground.value;

import dev.riddle.language.model.Domain;
import dev.riddle.language.model.Formula;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The integers or enum members from one to another. It makes its elements on demand. */
public final class Range extends Sequence {
  private final BigInteger from;
  private final BigInteger length;
  private final @Nullable Enumeration type;
  private final boolean constant;
  private final long stepLimit;

  /** With a {@code type}, the bounds are positions in that enum. */
  public Range(
      BigInteger from,
      BigInteger to,
      @Nullable Enumeration type,
      boolean constant,
      Context context) {
    this.from = from;
    this.length = to.subtract(from).add(BigInteger.ONE).max(BigInteger.ZERO);
    this.type = type;
    this.constant = constant;
    this.stepLimit = context.stepLimit();
  }

  public BigInteger from() {
    return from;
  }

  public BigInteger to() {
    return from.add(length).subtract(BigInteger.ONE);
  }

  public @Nullable Enumeration type() {
    return type;
  }

  public boolean isEmpty() {
    return length.signum() == 0;
  }

  /** Its elements as the values of an unknown or the indices of an array. */
  public Domain domain() {
    Domain numbers = new Domain.Range(from, to());
    return type == null ? numbers : type.domain(numbers);
  }

  @Override
  public BigInteger length() {
    return length;
  }

  @Override
  public int size() {
    if (length.bitLength() >= Integer.SIZE) {
      throw new LimitExceededException(
          Limit.GROUNDING_STEPS,
          Math.min(stepLimit, Integer.MAX_VALUE),
          "going through this range takes " + Wording.count(length, "step"));
    }
    return length.intValue();
  }

  @Override
  public Value get(int position) {
    boolean small = from.bitLength() < Integer.SIZE;
    return elementOf(
        small
            ? Int.of(from.longValue() + position)
            : Int.of(from.add(BigInteger.valueOf(position))));
  }

  public Value last() {
    return elementOf(Int.of(to()));
  }

  private Value elementOf(Int number) {
    if (type != null) {
      return new Member(type, number.term(), Formula.TRUE, constant);
    }
    return constant ? number : new Int(number.term(), Formula.TRUE, false, null);
  }

  @Override
  public boolean isConstant() {
    return constant;
  }

  @Override
  int contentHash() {
    return 31 * from.hashCode() + length.hashCode();
  }
}
