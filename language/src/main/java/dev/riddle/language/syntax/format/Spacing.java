package dev.riddle.language.syntax.format;

import dev.riddle.language.syntax.ParsedModel;
import dev.riddle.language.syntax.token.Token;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Whether a space stands between two tokens on one line. */
final class Spacing {
  private static final Set<String> TIGHT_AFTER = Set.of("(", "[", "..", "~");
  private static final Set<String> TIGHT_BEFORE = Set.of(")", "]", "..", ",", ";", ":");

  private final BitSet nameStarts = new BitSet();
  private final BitSet negations = new BitSet();

  Spacing(ParsedModel parsed) {
    parsed.names().occurrences().forEach(found -> nameStarts.set(found.name().span().start()));
    List<Token> code = parsed.tokens().code();
    for (int i = 1; i < code.size(); i++) {
      if (code.get(i).is("-") && !endsOperand(code.get(i - 1))) {
        negations.set(code.get(i).start());
      }
    }
  }

  /** The last word of a phrase, as in {@code at most}, looks like a name but is none. */
  private boolean endsOperand(Token token) {
    return token.kind() == Token.Kind.NAME ? nameStarts.get(token.start()) : token.endsOperand();
  }

  boolean separates(Token before, Token token) {
    if (token.kind() == Token.Kind.COMMENT) {
      return true;
    }
    if (before.isAny(TIGHT_AFTER) || token.isAny(TIGHT_BEFORE) || negations.get(before.start())) {
      return false;
    }
    boolean callOrIndex = (token.is("(") || token.is("[")) && endsOperand(before);
    return !callOrIndex && !(before.is("{") && token.is("}"));
  }
}
