package dev.riddle.language.ground;

import dev.riddle.language.model.Datum;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;

/** What replaces a {@code param}. */
public sealed interface Argument {
  /** Where the argument was given, for messages. */
  Span origin();

  /** The text of {@code -D name=EXPR}. It may use the model's own names, such as enum members. */
  record Expression(Source text) implements Argument {
    @Override
    public Span origin() {
      return new Span(text, 0, text.text().length());
    }
  }

  /** The file of {@code -D name=@FILE}, read as a grid. */
  record Grid(Source text) implements Argument {
    @Override
    public Span origin() {
      return new Span(text, 0, 0);
    }
  }

  /** A value from a data file. */
  record Data(Datum value, @Override Span origin) implements Argument {}
}
