package dev.riddle.language.model;

import java.math.BigInteger;

/** A bit-vector expression, which wraps modulo 2^width. */
public sealed interface Word extends Node {
  int width();

  /** A value from 0 to 2^width - 1. */
  record Constant(@Override int width, BigInteger value) implements Word {}

  /** A bit-vector unknown. */
  record Variable(@Override int width, Unknown unknown) implements Word {}

  /** An integer, wrapped. */
  record OfTerm(@Override int width, Term term) implements Word {}

  /** One of two words. */
  record Choice(@Override int width, Formula condition, Word then, Word otherwise)
      implements Word {}

  /** Both operands have the result's width, except that a shift's amount may have any. */
  record Operation(@Override int width, Operator operator, Word left, Word right) implements Word {}

  /** Division is unsigned; a divisor of 0 gives 0 as quotient and as remainder. */
  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    AND,
    OR,
    XOR,
    SHIFT_LEFT,
    SHIFT_RIGHT
  }
}
