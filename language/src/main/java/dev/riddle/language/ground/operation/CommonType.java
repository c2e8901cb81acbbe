package dev.riddle.language.ground.operation;

import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Enumeration;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Terms;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Values;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.ground.value.Words;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Word;
import dev.riddle.language.source.Span;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one kind that several scalars are read as when they are compared or chosen among. */
public final class CommonType {
  private final Value sample;
  private final String verb;
  private final Span span;

  private CommonType(Value sample, String verb, Span span) {
    this.sample = sample;
    this.verb = verb;
    this.span = span;
  }

  /** {@code verb} says, for errors at the span, what is done with the values: "compare". */
  public static CommonType of(List<Operand> scalars, String verb, Span span) {
    Value sample = scalars.get(0).value();
    for (Operand scalar : scalars) {
      if (rank(scalar.value()) > rank(sample)) {
        sample = scalar.value();
      }
    }
    return new CommonType(sample, verb, span);
  }

  /** A value can only be read as a kind of the same or a higher rank. */
  private static int rank(Value value) {
    if (Mistakes.isSymbol(value)) {
      return 5;
    } else if (value instanceof Value.Bits) {
      return 4;
    } else if (value instanceof Value.Member) {
      return 3;
    } else if (value instanceof Value.Int) {
      return 2;
    }
    return value instanceof Value.Bool ? 1 : 0;
  }

  public boolean isBool() {
    return sample instanceof Value.Bool;
  }

  public boolean isBits() {
    return sample instanceof Value.Bits;
  }

  public boolean isSymbol() {
    return Mistakes.isSymbol(sample);
  }

  public @Nullable Enumeration enumeration() {
    return sample instanceof Value.Member member ? member.type() : null;
  }

  /** Refuses the kinds that can only be tested for equality. */
  public void requireOrder() {
    if (isSymbol()) {
      throw Mistakes.unordered(span, sample);
    }
  }

  /**
   * Reads a scalar as a number that is equal, and if the kind has an order is ordered, as it is.
   */
  public Term term(Operand scalar, Operation operation) {
    Value value = scalar.value();
    if (isSymbol()) {
      return code(scalar, operation);
    } else if (isBits()) {
      return Words.toTerm(word(scalar, operation), false);
    } else if (sample instanceof Value.Member model) {
      if (value instanceof Value.Member member && member.type().isSameAs(model.type())) {
        operation.note(member);
        return member.position();
      }
      throw mismatch(value);
    } else if (rank(value) == 0) {
      throw mismatch(value);
    }
    return operation.term(scalar);
  }

  private Term code(Operand scalar, Operation operation) {
    Value value = scalar.value();
    Context context = operation.context();
    operation.note(value);
    if (value instanceof Value.Mixed mixed) {
      return mixed.code();
    }
    if (Values.isScalar(value) && (value instanceof Value.Symbol || context.isKnown(value))) {
      return context.codes().codeOf(value);
    }
    throw mismatch(value);
  }

  /** Reads a scalar as a bit-vector; a constant integer takes the common width. */
  public Word word(Operand scalar, Operation operation) {
    int width = ((Value.Bits) sample).word().width();
    Value value = scalar.value();
    if (value instanceof Value.Bits bits && bits.word().width() == width) {
      return operation.word(scalar);
    }
    if (!(value instanceof Value.Int) || !operation.context().isKnown(value)) {
      throw mismatch(value);
    }
    BigInteger number = Terms.valueOf(operation.term(scalar));
    if (number.bitLength() > (number.signum() < 0 ? width - 1 : width)) {
      throw new Failure(
          scalar.span(),
          Wording.shortened(number.toString())
              + " does not fit in "
              + Wording.count(width, "bit")
              + "; to wrap it, write tobits(n, "
              + width
              + ")");
    }
    return Words.of(width, number);
  }

  private Failure mismatch(Value value) {
    return Mistakes.mismatch(span, verb, sample, value);
  }
}
