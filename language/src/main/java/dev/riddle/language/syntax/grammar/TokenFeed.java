package dev.riddle.language.syntax.grammar;

import dev.riddle.language.syntax.token.Token;
import dev.riddle.solver.budget.Budget;
import java.util.List;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.antlr.runtime.TokenStream;

/** Hands a list of tokens to the generated parser, and notes how far it looked. */
final class TokenFeed implements TokenStream {
  private static final int POLL_INTERVAL = 4096;

  private final List<Token> tokens;
  private final Budget budget;
  private int position;
  private int lastMark;
  private int furthest;

  /** The list ends with a token of kind {@code END}. */
  TokenFeed(List<Token> tokens, Budget budget) {
    this.tokens = tokens;
    this.budget = budget;
  }

  /** After a failure, the first token that cannot follow those before it. */
  int furthest() {
    return furthest;
  }

  Token token(int index) {
    return tokens.get(Math.min(index, tokens.size() - 1));
  }

  @Override
  public int LA(int ahead) {
    int index = Math.min(position + ahead - 1, tokens.size() - 1);
    furthest = Math.max(furthest, index);
    return tokens.get(index).type();
  }

  @Override
  public CommonToken LT(int ahead) {
    return get(ahead > 0 ? position + ahead - 1 : position + ahead);
  }

  @Override
  public CommonToken get(int index) {
    return new CommonToken(token(index).type(), token(index).text());
  }

  @Override
  public void consume() {
    if (++position % POLL_INTERVAL == 0) {
      budget.check();
    }
  }

  @Override
  public int index() {
    return position;
  }

  @Override
  public int mark() {
    lastMark = position;
    return position;
  }

  @Override
  public void rewind(int marker) {
    position = marker;
  }

  @Override
  public void rewind() {
    position = lastMark;
  }

  @Override
  public void release(int marker) {
    // A mark is only a position, so there is nothing to free.
  }

  @Override
  public void seek(int index) {
    position = index;
  }

  @Override
  public int size() {
    return tokens.size();
  }

  @Override
  public String getSourceName() {
    return "tokens";
  }

  @Override
  public TokenSource getTokenSource() {
    throw new UnsupportedOperationException("the tokens are already read");
  }

  @Override
  public String toString(int start, int stop) {
    return tokens.subList(start, stop + 1).toString();
  }

  @Override
  public String toString(org.antlr.runtime.Token start, org.antlr.runtime.Token stop) {
    return start.getText() + " … " + stop.getText();
  }
}
