package dev.riddle.language.syntax.token;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Source;
import dev.riddle.solver.budget.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A text as tokens.
 *
 * @param code all but the comments; the last is of kind {@code END}
 * @param errors about unclosed tokens, and comments and strings in a foreign style
 */
public record Tokens(
    Source source, List<Token> code, List<Token> comments, List<Diagnostic> errors) {
  public static Tokens of(Source source, Budget budget) {
    return new Scanner(source, budget).scan();
  }

  /** The index in {@link #code} of the first token that starts at or after an offset. */
  public int indexFrom(int offset) {
    int low = 0;
    int high = code.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (code.get(middle).start() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Code and comments in the order of the text, without the end. */
  public List<Token> all() {
    List<Token> all = new ArrayList<>(code.subList(0, code.size() - 1));
    all.addAll(comments);
    all.sort(Comparator.comparingInt(Token::start));
    return all;
  }
}
