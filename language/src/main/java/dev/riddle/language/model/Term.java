package dev.riddle.language.model;

import java.math.BigInteger;
import java.util.List;

/** An exact integer expression. Enum members stand as their positions. */
public sealed interface Term extends Node {
  /** An integer. */
  record Constant(BigInteger value) implements Term {}

  /** An integer or enum unknown. */
  record Variable(Unknown unknown) implements Term {}

  /** 1 if the formula holds, else 0. */
  record Indicator(Formula formula) implements Term {}

  /** A term times a constant. */
  record Scaled(BigInteger factor, Term term) implements Term {}

  /** The sum of any number of terms. */
  record Sum(List<Term> terms) implements Term {}

  /** The product of two terms. */
  record Product(Term left, Term right) implements Term {}

  /** Rounds down; 0 if the divisor is 0. */
  record Quotient(Term dividend, Term divisor) implements Term {}

  /** Has the divisor's sign; 0 if the divisor is 0. */
  record Remainder(Term dividend, Term divisor) implements Term {}

  /** The absolute value. */
  record Absolute(Term term) implements Term {}

  /** The least of one or more terms. */
  record Minimum(List<Term> terms) implements Term {}

  /** The greatest of one or more terms. */
  record Maximum(List<Term> terms) implements Term {}

  /** One of two terms. */
  record Choice(Formula condition, Term then, Term otherwise) implements Term {}

  /** The option whose key the index equals; the first option if it equals none. Keys increase. */
  record Element(Term index, List<BigInteger> keys, List<Term> options) implements Term {}

  /** A bit-vector read as an unsigned or a two's complement number. */
  record OfWord(Word word, boolean signed) implements Term {}
}
