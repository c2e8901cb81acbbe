package dev.riddle.language.ground.value;

import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Domain;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Word;
import dev.riddle.language.source.Span;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What an expression evaluates to. Constants and expressions over unknowns have the same form, a
 * node of the ground model, so each operation is written once and folds what it can.
 */
public sealed interface Value
    permits Value.Bool,
        Value.Int,
        Value.Member,
        Value.Bits,
        Value.Symbol,
        Value.Mixed,
        Value.Type,
        Value.Drawing,
        Sequence {
  /** Whether no unknown was read to make it. Folding a node to a constant does not change this. */
  default boolean isConstant() {
    return true;
  }

  /** Where no index is out of range and no divisor is 0. */
  default Formula defined() {
    return Formula.TRUE;
  }

  /**
   * A Boolean, which is always defined.
   *
   * @param graph the name of a graph constraint inside it, which forbids negating it
   */
  record Bool(Formula formula, @Override boolean isConstant, @Nullable Span graph)
      implements Value {
    private static final Bool TRUE = new Bool(Formula.TRUE, true, null);
    private static final Bool FALSE = new Bool(Formula.FALSE, true, null);

    public static Bool of(boolean value) {
      return value ? TRUE : FALSE;
    }
  }

  /** An integer; {@code item} is present if it is the position of a logic-grid item. */
  record Int(
      Term term, @Override Formula defined, @Override boolean isConstant, @Nullable Item item)
      implements Value {
    private static final int SHARED_BITS = 10;
    private static final Int[] SHARED = new Int[1 << SHARED_BITS];

    static {
      for (int i = 0; i < SHARED.length; i++) {
        SHARED[i] = fresh(BigInteger.valueOf(i));
      }
    }

    public static Int of(long value) {
      boolean shared = value >= 0 && value < SHARED.length;
      return shared ? SHARED[(int) value] : fresh(BigInteger.valueOf(value));
    }

    public static Int of(BigInteger value) {
      return isShared(value) ? SHARED[value.intValue()] : fresh(value);
    }

    /** A constant with an identity of its own. */
    public static Int fresh(BigInteger value) {
      return new Int(new Term.Constant(value), Formula.TRUE, true, null);
    }

    static boolean isShared(BigInteger value) {
      return value.signum() >= 0 && value.bitLength() <= SHARED_BITS;
    }
  }

  /** A member of an enum, by its position from 0. */
  record Member(
      Enumeration type, Term position, @Override Formula defined, @Override boolean isConstant)
      implements Value {}

  /** A bit-vector. */
  record Bits(Word word, @Override Formula defined, @Override boolean isConstant)
      implements Value {}

  /** A string or the blank. */
  record Symbol(Datum datum, @Override Formula defined, @Override boolean isConstant)
      implements Value {
    public static Symbol of(Datum datum) {
      return new Symbol(datum, Formula.TRUE, true);
    }
  }

  /** One of several constants, strings or blanks among them, chosen by an unknown. */
  record Mixed(Codes codes, Term code, @Override Formula defined) implements Value {
    @Override
    public boolean isConstant() {
      return false;
    }
  }

  /** The domain {@code bool} or {@code bits(w)}. */
  record Type(Domain domain) implements Value {}

  /** A picture, or one layer of it. */
  record Drawing(Datum.Picture picture) implements Value {}
}
