package dev.riddle.language.ground.operation;

import dev.riddle.language.ground.value.Value;
import dev.riddle.language.source.Span;

/** A value, and the text that it came from. */
public record Operand(Value value, Span span) {
  /** A part of this operand, such as an element. */
  public Operand with(Value part) {
    return new Operand(part, span);
  }
}
