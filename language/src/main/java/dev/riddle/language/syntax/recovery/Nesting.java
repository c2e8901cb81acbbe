package dev.riddle.language.syntax.recovery;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.syntax.token.Token;
import dev.riddle.language.syntax.token.Tokens;
import dev.riddle.language.syntax.token.Vocabulary;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;

/** Finds text that nests deeper than the parser's stack allows, from its tokens alone. */
final class Nesting {
  private static final Set<String> LOGICAL = Set.of("and", "or", "xor", "->", "<->");
  private static final Set<String> SEPARATORS = Set.of(",", ";", "for");

  /** What can be waiting for its end, from the shortest-lived to the longest. */
  private enum Open {
    SIGN_OR_INDEX,
    NOT,
    ELSE,
    IF,
    BRACKET,
    BLOCK
  }

  private final Deque<Open> open = new ArrayDeque<>();

  private Nesting() {}

  /** An error at the first token that is nested too deeply, if there is one. */
  static Optional<Diagnostic> check(Tokens tokens, Budget budget) {
    long allowed = budget.limit(Limit.NESTING);
    Nesting nesting = new Nesting();
    Token before = Vocabulary.token(";", 0, 0);
    for (Token token : tokens.code()) {
      nesting.read(before, token);
      if (nesting.open.size() > allowed) {
        String message =
            "this is nested too deeply, past the limit of "
                + allowed
                + " levels; name a part of it with 'let'";
        return Optional.of(Diagnostic.error(token.span(tokens.source()), message));
      }
      before = token;
    }
    return Optional.empty();
  }

  private void read(Token before, Token token) {
    switch (token.text()) {
      case "(" -> open.push(Open.BRACKET);
      case "[" -> {
        if (before.is("]")) {
          open.push(Open.SIGN_OR_INDEX);
        }
        open.push(Open.BRACKET);
      }
      case "{" -> {
        closeThrough(Open.BRACKET);
        open.push(Open.BLOCK);
      }
      case ")", "]" -> close(Open.IF, Open.BRACKET);
      case "}" -> close(Open.BRACKET, Open.BLOCK);
      case "if" -> open.push(Open.IF);
      case "then" -> closeThrough(Open.ELSE);
      case "else" -> {
        close(Open.ELSE, Open.IF);
        open.push(Open.ELSE);
      }
      case "not" -> open.push(Open.NOT);
      default -> readOperator(before, token);
    }
  }

  private void readOperator(Token before, Token token) {
    if (token.is("~") || (token.is("-") && !before.endsOperand())) {
      open.push(Open.SIGN_OR_INDEX);
    } else if (token.isAny(SEPARATORS)) {
      closeThrough(token.is(";") ? Open.BRACKET : Open.IF);
    } else if (token.isAny(LOGICAL)) {
      closeThrough(Open.NOT);
    } else if (token.kind() == Token.Kind.SIGN) {
      closeThrough(Open.SIGN_OR_INDEX);
    }
  }

  private void close(Open inner, Open outer) {
    closeThrough(inner);
    if (open.peek() == outer) {
      open.pop();
    }
  }

  private void closeThrough(Open longest) {
    while (!open.isEmpty() && open.getFirst().compareTo(longest) <= 0) {
      open.pop();
    }
  }
}
