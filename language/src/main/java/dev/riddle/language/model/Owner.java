package dev.riddle.language.model;

import dev.riddle.language.source.Span;

/** What a clause is charged to: a statement instance or a declaration. */
public sealed interface Owner permits Instance, Declaration, LogicGrid {
  Span span();
}
