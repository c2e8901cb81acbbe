package dev.riddle.language.syntax.recovery;

import dev.riddle.language.syntax.token.Token;
import dev.riddle.language.syntax.token.Tokens;
import dev.riddle.language.syntax.token.Vocabulary;
import dev.riddle.solver.budget.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the grammar allows at a place, judging by the text before it. */
public final class Continuations {
  private final @Nullable Fault unfinished;
  private final boolean inLoop;

  /** Whether an earlier error in the statement hides the place from the parser. */
  private final boolean lost;

  Continuations(@Nullable Fault unfinished, boolean inLoop, boolean lost) {
    this.lost = lost;
    this.unfinished = unfinished;
    this.inLoop = inLoop;
  }

  public static Continuations at(Tokens tokens, int offset, Budget budget) {
    List<Token> before = new ArrayList<>(tokens.code().subList(0, tokens.indexFrom(offset)));
    before.add(Vocabulary.end(offset));
    return Recovery.continuations(
        new Tokens(tokens.source(), before, List.of(), List.of()), budget);
  }

  /** Whether a statement can start, perhaps after a {@code ;} that the line above lacks. */
  public boolean allowStatement() {
    return unfinished == null || (unfinished.startsLine() && unfinished.accepts(";"));
  }

  public boolean isInLoop() {
    return inLoop;
  }

  /** The first word of the unfinished statement; empty if there is none. */
  public String statementWord() {
    return unfinished == null ? "" : unfinished.draft().get(0).text();
  }

  public boolean allowName() {
    return lost || allow("");
  }

  /** Whether the unfinished statement can go on with these words, which spaces separate. */
  public boolean allow(String words) {
    return unfinished != null && unfinished.accepts(words);
  }
}
