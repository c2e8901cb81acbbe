package dev.riddle.language.editing;

import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ParsedModel;
import dev.riddle.language.syntax.Texts;
import java.util.List;

/** A text with a cursor, which is written as ‸. */
record Snippet(ParsedModel parsed, int cursor) {
  static Snippet of(String marked) {
    return new Snippet(Texts.parse(marked.replace("‸", "")), marked.indexOf('‸'));
  }

  /** The text with each span between ⟦ and ⟧. */
  static String mark(List<Span> spans) {
    return Texts.replace(spans, span -> "⟦" + span.text() + "⟧");
  }
}
