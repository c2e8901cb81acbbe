package dev.riddle.solver.encode;

import dev.riddle.solver.encode.circuit.Clausifier;
import dev.riddle.solver.encode.circuit.SizeCheck;
import dev.riddle.solver.encode.integer.FreeInteger;
import dev.riddle.solver.encode.integer.IntegerEncoding;
import dev.riddle.solver.encode.integer.IntegerValue;
import dev.riddle.solver.encode.integer.ValueSet;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer unknown under the chosen encoding, which {@code auto} settles at its first use. */
public final class IntegerUnknown {
  /** Generous for one unknown: each value takes a variable and a few clauses. */
  private static final int CLAUSES_PER_VALUE = 4;

  private final Clausifier clausifier;
  private final Choices choices;
  private final Cardinalities cardinalities;
  private final int account;
  private final BigInteger min;
  private final BigInteger max;
  private final @Nullable ValueSet listed;
  private final IntegerValue value;
  private @Nullable FreeInteger free;

  /**
   * Charges its variables to the clausifier's current account, whenever they are made.
   *
   * @param listed the values, or null for a range that is too long to list unless asked to
   */
  public IntegerUnknown(
      Clausifier clausifier,
      Choices choices,
      Cardinalities cardinalities,
      BigInteger min,
      BigInteger max,
      @Nullable ValueSet listed) {
    this.clausifier = clausifier;
    this.choices = choices;
    this.cardinalities = cardinalities;
    this.account = clausifier.account();
    this.min = min;
    this.max = max;
    this.listed = listed;
    if (listed != null && choices.get(Kind.INTEGER) == Encoding.AUTO) {
      value = FreeInteger.onFirstUse(clausifier, listed, this::variablesFor);
    } else {
      value = variables().value();
    }
  }

  public IntegerValue value() {
    return value;
  }

  /** The variables; as few as possible if no constraint has needed any yet. */
  public FreeInteger variables() {
    return variablesFor(IntegerEncoding.BINARY);
  }

  private FreeInteger variablesFor(IntegerEncoding view) {
    if (free == null) {
      int user = clausifier.account();
      clausifier.useAccount(account);
      free = create(pick(view));
      clausifier.useAccount(user);
    }
    return free;
  }

  private Encoding pick(IntegerEncoding view) {
    Encoding named = choices.get(Kind.INTEGER);
    if (named != Encoding.AUTO) {
      return named;
    }
    return listed == null ? Encoding.BINARY : AutoRules.integer(view, listed.size());
  }

  private FreeInteger create(Encoding encoding) {
    choices.noteUse(Kind.INTEGER, encoding);
    return switch (encoding.technique(IntegerEncoding.class)) {
      case DIRECT ->
          FreeInteger.direct(
              clausifier,
              values(encoding),
              inputs -> cardinalities.requireAtMost(1, inputs, clausifier.always()));
      case ORDER -> FreeInteger.order(clausifier, values(encoding));
      case BINARY ->
          listed != null && rangeSize().compareTo(BigInteger.valueOf(listed.size())) > 0
              ? FreeInteger.binary(clausifier, listed)
              : FreeInteger.binary(clausifier, min, max);
    };
  }

  private BigInteger rangeSize() {
    return max.subtract(min).add(BigInteger.ONE);
  }

  private ValueSet values(Encoding encoding) {
    if (listed != null) {
      return listed;
    }
    BigInteger clauses = rangeSize().multiply(BigInteger.valueOf(CLAUSES_PER_VALUE));
    SizeCheck.refuseIfTooLarge(
        clausifier.circuit().budget(),
        "`" + encoding.key() + "`",
        clauses,
        () -> "`binary` needs only " + max.subtract(min).bitLength() + " variables");
    return ValueSet.range(min, max);
  }
}
