package dev.riddle.language.syntax.recovery;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.grammar.Recognizer;
import dev.riddle.language.syntax.token.Alphabet;
import dev.riddle.language.syntax.token.Token;
import dev.riddle.language.syntax.token.Vocabulary;
import dev.riddle.solver.budget.Budget;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The first token of a draft that does not fit. What would fit is found by asking the parser, so no
 * message needs its own copy of the grammar.
 */
record Fault(Source source, Recognizer goal, Budget budget, Draft draft, int index) {
  /** An edit is trusted if the parser then gets this many tokens further. */
  private static final int CONVINCING_TOKENS = 3;

  Token found() {
    return draft.get(index);
  }

  /** The token at a distance from the one found. Beyond the statement, it is an empty one. */
  Token at(int distance) {
    int wanted = index + distance;
    if (wanted < 0) {
      return Vocabulary.name("", draft.get(0).start(), draft.get(0).start());
    }
    return draft.get(Math.min(wanted, draft.size() - 1));
  }

  /** Whether the tokens up to the one found match a pattern such as {@code "is left|right of"}. */
  boolean endsWith(String pattern) {
    List<String> parts = List.of(pattern.split(" ", -1));
    return IntStream.range(0, parts.size())
        .allMatch(i -> matches(at(i + 1 - parts.size()), parts.get(i)));
  }

  /** The alternatives stand between bars. Each is a token's text or the name of its kind. */
  static boolean matches(Token token, String alternatives) {
    List<String> choices = List.of(alternatives.split("\\|", -1));
    return choices.contains(token.text()) || choices.contains(token.kind().name());
  }

  Span span() {
    return found().span(source);
  }

  /** The end of the token before, which is where a missing token is reported. */
  Span gap() {
    return new Span(source, at(-1).end(), at(-1).end());
  }

  boolean startsLine() {
    return index > 0 && source.lineAt(at(-1).end()) < source.lineAt(found().start());
  }

  /** Whether the token found cannot belong to this statement any more. */
  boolean isAtBoundary() {
    return isBoundary(found());
  }

  static boolean isBoundary(Token token) {
    return token.kind() == Token.Kind.END || token.is("}") || Vocabulary.startsStatement(token);
  }

  /** Whether words or signs could stand here. The empty word is a name, and a digit a number. */
  boolean accepts(String words) {
    Draft longer = draft.insert(index, words);
    return fits(longer, index + longer.size() - draft.size());
  }

  /** Whether the first tokens of an edited draft fit. */
  boolean fits(Draft edited, int length) {
    Recognizer.Reach reach = read(edited);
    return reach.index() >= length;
  }

  /** Whether the text after an edit that ends at {@code editEnd} goes on as if it were meant. */
  boolean convinces(Draft edited, int editEnd) {
    Recognizer.Reach reach = read(edited);
    if (reach.complete() && reach.index() >= editEnd) {
      return reach.index() > editEnd || isBoundary(edited.get(editEnd));
    }
    return reach.index() >= editEnd + CONVINCING_TOKENS;
  }

  Recognizer.Reach read(Draft edited) {
    budget.check();
    return goal.read(edited, budget);
  }

  /** The innermost bracket that is open at the fault. */
  Optional<Token> openBracket() {
    int closed = 0;
    for (int i = index - 1; i >= 0; i--) {
      Token token = draft.get(i);
      if (token.opensBracket() && closed-- == 0) {
        return Optional.of(token);
      }
      closed += token.closesBracket() ? 1 : 0;
    }
    return Optional.empty();
  }

  Draft withoutFound() {
    return draft.replace(index, index + 1, List.of());
  }

  Diagnostic.Fix removal() {
    return new Diagnostic.Fix("Remove '" + found().text() + "'", span(), "");
  }

  /** A fix that keeps a word apart from the words beside it. */
  Diagnostic.Fix fix(String title, Span span, String words) {
    String text = source.text();
    boolean isWord = !words.isEmpty() && Character.isLetter(words.charAt(0));
    boolean padBefore = isWord && span.start() > 0 && needsSpace(text.charAt(span.start() - 1));
    boolean padAfter = isWord && span.end() < text.length() && needsSpace(text.charAt(span.end()));
    return new Diagnostic.Fix(title, span, (padBefore ? " " : "") + words + (padAfter ? " " : ""));
  }

  private static boolean needsSpace(char neighbor) {
    return !Alphabet.isSpace(neighbor) && neighbor != '(' && neighbor != '[';
  }
}
