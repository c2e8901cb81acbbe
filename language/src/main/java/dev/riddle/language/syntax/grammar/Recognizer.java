package dev.riddle.language.syntax.grammar;

import dev.riddle.language.syntax.token.Token;
import dev.riddle.language.syntax.xtext.parser.antlr.internal.InternalRiddleParser;
import dev.riddle.solver.budget.Budget;
import java.util.List;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.jspecify.annotations.Nullable;

/**
 * Asks the generated parser whether tokens fit the grammar. It runs in ANTLR's backtracking mode,
 * which builds nothing and stops at the first fault, so a question is cheap enough to ask often.
 */
public enum Recognizer {
  /** One statement, or the head of a loop through its opening brace. */
  STATEMENT,
  /** One expression, and then the end of the text. */
  EXPRESSION;

  /** If {@code complete}, the number of tokens read; else the first token that does not fit. */
  public record Reach(boolean complete, int index) {}

  public Reach read(List<Token> tokens, Budget budget) {
    TokenFeed feed = new TokenFeed(tokens, budget);
    try {
      boolean complete = new DryParser(feed).accepts(this, tokens.get(0));
      return new Reach(complete, complete ? feed.index() : feed.furthest());
    } catch (RecognitionException e) {
      throw new IllegalStateException("a backtracking parser does not throw", e);
    }
  }

  private static final class DryParser extends InternalRiddleParser {
    DryParser(TokenFeed feed) {
      super(feed);
      state.backtracking = 1;
    }

    boolean accepts(Recognizer goal, Token first) throws RecognitionException {
      if (goal == EXPRESSION) {
        ruleExpression();
        return !state.failed && input.LA(1) == EOF;
      }
      if (first.is("for")) {
        ruleLoopHead();
      } else {
        ruleStatement();
      }
      return !state.failed;
    }

    @Override
    public @Nullable Object match(IntStream stream, int type, org.antlr.runtime.BitSet follow) {
      state.failed = stream.LA(1) != type;
      if (!state.failed) {
        stream.consume();
      }
      return null;
    }
  }
}
