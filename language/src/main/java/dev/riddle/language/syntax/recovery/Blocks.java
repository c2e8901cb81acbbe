package dev.riddle.language.syntax.recovery;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.token.Token;
import dev.riddle.language.syntax.token.Vocabulary;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Collects statements, and keeps the braces of the loops around them balanced. */
final class Blocks {
  /** An open loop. Without a brace of its own in the text, it ends with its first statement. */
  private record Block(Token keyword, Token brace, boolean braceless) {}

  private final Source source;
  private final List<Token> input;
  private final List<Token> output;
  private final Deque<Block> open = new ArrayDeque<>();

  /** The opening braces of the text less its closing ones, counting those made up so far. */
  private int surplus;

  Blocks(Source source, List<Token> input, List<Token> output) {
    this.source = source;
    this.input = input;
    this.output = output;
    for (Token token : input) {
      surplus += balance(token);
    }
  }

  private static int balance(Token token) {
    return token.is("{") ? 1 : token.is("}") ? -1 : 0;
  }

  boolean isInLoop() {
    return !open.isEmpty();
  }

  /** Adds a whole statement, or the head of a loop. */
  void add(List<Token> statement) {
    output.addAll(statement);
    Token last = statement.get(statement.size() - 1);
    boolean madeUp = last.start() == last.end();
    if (last.is("{")) {
      // Loops without braces escape the check on nesting, so only one is open at a time.
      boolean braceless = madeUp && surplus >= 0;
      if (braceless && !open.isEmpty() && open.getFirst().braceless()) {
        makeUpBrace();
        return;
      }
      open.push(new Block(statement.get(0), last, braceless));
      surplus += madeUp && !braceless ? 1 : 0;
    } else {
      surplus += madeUp ? balance(last) : 0;
      closeBraceless();
    }
  }

  /** Ends the innermost loop with a brace of the text. False if there is none to end. */
  boolean close(Token brace) {
    closeBraceless();
    if (open.isEmpty()) {
      return false;
    }
    open.pop();
    output.add(brace);
    closeBraceless();
    return true;
  }

  /** If the text lacks a closing brace, its indentation shows where. */
  Optional<Diagnostic> closeIfOutdented(int index) {
    if (surplus <= 0 || open.isEmpty() || open.getFirst().braceless()) {
      return Optional.empty();
    }
    int start = input.get(index).start();
    boolean startsLine = source.lineAt(input.get(index - 1).end()) < source.lineAt(start);
    if (!startsLine
        || source.columnAt(start) > source.columnAt(open.getFirst().keyword().start())) {
      return Optional.empty();
    }
    surplus--;
    return Optional.of(closeUnclosed());
  }

  /** Ends the loops that are open at the end of the text, with an error for the innermost. */
  Optional<Diagnostic> closeAll() {
    closeBraceless();
    Optional<Diagnostic> error = open.isEmpty() ? Optional.empty() : Optional.of(closeUnclosed());
    while (!open.isEmpty()) {
      open.pop();
      makeUpBrace();
    }
    return error;
  }

  private Diagnostic closeUnclosed() {
    String message = Wording.unclosed(open.pop().brace(), "}", source);
    Span gap = makeUpBrace().span(source);
    return Diagnostic.error(gap, message, new Diagnostic.Fix("Insert '}'", gap, "\n}"));
  }

  private void closeBraceless() {
    while (!open.isEmpty() && open.getFirst().braceless()) {
      open.pop();
      makeUpBrace();
    }
  }

  private Token makeUpBrace() {
    int end = output.get(output.size() - 1).end();
    Token brace = Vocabulary.token("}", end, end);
    output.add(brace);
    return brace;
  }
}
