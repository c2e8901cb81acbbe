package dev.riddle.language.syntax.recovery;

import dev.riddle.language.source.Source;
import dev.riddle.language.syntax.grammar.Recognizer;
import dev.riddle.language.syntax.token.Token;
import dev.riddle.language.syntax.token.Vocabulary;
import java.util.List;
import java.util.Optional;

/** Gives up on a statement: ends it at its fault, and skips what remains of it. */
final class Abandonment {
  /** In this order, the first that fits always brings the end of the statement nearer. */
  private static final List<String> CLOSERS =
      List.of(
          ";", ")", "]", "else", "then", "of", "}", "{", ":", "=", "", "in", "to", "and", "var",
          "most", "left");

  /** Each made-up token parses the statement again, so a cap keeps the work linear. */
  private static final int MOST_MADE_UP = 32;

  private Abandonment() {}

  /**
   * The draft with tokens made up to complete it, in place of the rest of the statement; empty if
   * nothing of the statement can be saved.
   */
  static Optional<Draft> complete(Fault fault) {
    if (fault.index() == 0) {
      return Optional.empty();
    }
    int rest = endOfRest(fault);
    // The brace of a loop survives, so that its body is still read as one.
    boolean keepsBrace = isLoop(fault) && fault.draft().get(rest).is("{");
    Draft draft = fault.draft().replace(fault.index(), rest, List.of());
    for (int length = fault.index(); length < fault.index() + MOST_MADE_UP; length++) {
      Fault end = new Fault(fault.source(), fault.goal(), fault.budget(), draft, length);
      if (keepsBrace && end.accepts("{")) {
        return Optional.of(draft);
      }
      draft = draft.insert(length, closer(end));
      Recognizer.Reach reach = end.read(draft);
      if (reach.complete() && reach.index() == length + 1) {
        return Optional.of(draft);
      }
    }
    return Optional.empty();
  }

  private static String closer(Fault end) {
    return CLOSERS.stream().filter(end::accepts).findFirst().orElseThrow();
  }

  private static boolean isLoop(Fault fault) {
    return fault.index() > 0 && fault.draft().get(0).is("for");
  }

  /** The index after the last token that seems to belong to the faulty statement. */
  static int endOfRest(Fault fault) {
    Draft draft = fault.draft();
    boolean inDeclaration = fault.openBracket().filter(bracket -> bracket.is("{")).isPresent();
    int depth = inDeclaration ? 1 : 0;
    for (int i = fault.index(); ; i++) {
      Token token = draft.get(i);
      if (token.kind() == Token.Kind.END) {
        return i;
      }
      if (i > 0 && (depth == 0 || inDeclaration) && startsNext(fault, i)) {
        return i;
      }
      if (depth == 0 && i > 0 && (token.is("}") || (isLoop(fault) && opensBody(draft, i)))) {
        return i;
      }
      depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      boolean ends = token.is(";") || (token.is("}") && Fault.isBoundary(draft.get(i + 1)));
      if (depth < 0 || (depth == 0 && ends)) {
        return i + 1;
      }
    }
  }

  private static boolean opensBody(Draft draft, int index) {
    return draft.get(index).is("{") && !draft.get(index + 1).endsOperand();
  }

  /** A 'for' or 'using' may well continue a statement, unless the parser has just refused it. */
  private static boolean startsNext(Fault fault, int index) {
    Token token = fault.draft().get(index);
    boolean mayContinue = token.is("for") || token.is("using");
    // MiniZinc has "array[…] of var".
    if (!Vocabulary.startsStatement(token) || fault.draft().get(index - 1).is("of")) {
      return false;
    }
    Source source = fault.source();
    int lineBefore = source.lineAt(fault.draft().get(index - 1).end());
    boolean startsLine = lineBefore < source.lineAt(token.start());
    return !mayContinue || (startsLine && (index == fault.index() || isLoop(fault)));
  }
}
