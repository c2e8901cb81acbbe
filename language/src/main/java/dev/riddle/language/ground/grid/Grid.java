package dev.riddle.language.ground.grid;

import dev.riddle.language.model.Datum;
import dev.riddle.language.source.Span;
import java.util.List;

/** A rectangle of integers, strings and blanks. */
public record Grid(List<List<Cell>> rows) {
  /** A value and the text that it was read from, which is empty for an empty cell. */
  public record Cell(Datum value, Span span) {}
}
