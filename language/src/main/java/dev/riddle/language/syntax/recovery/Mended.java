package dev.riddle.language.syntax.recovery;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.token.Alphabet;
import dev.riddle.language.syntax.token.Token;
import java.util.List;

/**
 * Tokens that fit the grammar.
 *
 * @param errors why the text itself did not
 * @param damaged the stretches that were edited or skipped, where the tree is only a guess
 */
public record Mended(List<Token> tokens, List<Diagnostic> errors, List<Span> damaged) {
  /** Whether a finding lies in damaged text, or is about a name that may be declared there. */
  public boolean mayHaveCaused(Diagnostic finding) {
    Span place = finding.span();
    for (Span span : damaged) {
      boolean overlaps =
          place.start() < span.end() && span.start() < Math.max(place.end(), place.start() + 1);
      if (overlaps || (Alphabet.isName(place.text()) && mentions(span.text(), place.text()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean mentions(String text, String name) {
    for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      int end = at + name.length();
      if ((at == 0 || !Alphabet.continuesName(text.codePointBefore(at)))
          && (end == text.length() || !Alphabet.continuesName(text.codePointAt(end)))) {
        return true;
      }
    }
    return false;
  }
}
