package dev.riddle.language.syntax.recovery;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.grammar.Recognizer;
import dev.riddle.language.syntax.token.Token;
import dev.riddle.language.syntax.token.Tokens;
import dev.riddle.solver.budget.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a text statement by statement, and mends each until the parser accepts it. */
public final class Recovery {
  /** Past this many errors the text is hardly a model, and the rest is not read. */
  public static final int MOST_ERRORS = 100;

  /** Each mend parses its statement again, so a cap keeps the work linear. */
  private static final int MOST_MENDS = 8;

  private static final Set<String> DECLARE_NOTHING =
      Set.of("rule", "hint", "prefer", "prove", "show", "minimize", "maximize", "using");

  private final Source source;
  private final List<Token> input;
  private final Budget budget;
  private final Optional<Token> unclosedComment;
  private final Diagnostician diagnostician = new Diagnostician();
  private final List<Token> output = new ArrayList<>();
  private final List<Diagnostic> errors = new ArrayList<>();
  private final Damage damage = new Damage();
  private final Blocks blocks;
  private @Nullable Fault atEnd;
  private boolean endsInLoop;
  private int next;

  private Recovery(Tokens tokens, Budget budget) {
    this.source = tokens.source();
    this.input = tokens.code();
    this.budget = budget;
    this.unclosedComment = tokens.comments().stream().filter(Token::unclosed).findFirst();
    this.blocks = new Blocks(source, input, output);
  }

  public static Mended ofModel(Tokens tokens, Budget budget) {
    Optional<Diagnostic> tooDeep = Nesting.check(tokens, budget);
    if (tooDeep.isPresent()) {
      Token end = tokens.code().get(tokens.code().size() - 1);
      return new Mended(List.of(end), List.of(tooDeep.get()), new Damage());
    }
    return new Recovery(tokens, budget).readModel();
  }

  /** The first syntax error in a lone expression, if it has one. */
  public static Optional<Diagnostic> checkExpression(Tokens tokens, Budget budget) {
    Optional<Diagnostic> tooDeep = Nesting.check(tokens, budget);
    if (tooDeep.isPresent()) {
      return tooDeep;
    }
    Recognizer goal = Recognizer.EXPRESSION;
    Draft draft = new Draft(List.of(), tokens.code(), 0);
    Recognizer.Reach reach = goal.read(draft, budget);
    if (reach.complete()) {
      return Optional.empty();
    }
    Fault fault = new Fault(tokens.source(), goal, budget, draft, reach.index());
    return Optional.of(new Diagnostician().diagnose(fault).error());
  }

  /** What could follow the last of the tokens. */
  static Continuations continuations(Tokens tokens, Budget budget) {
    Recovery recovery = new Recovery(tokens, budget);
    if (Nesting.check(tokens, budget).isEmpty()) {
      recovery.readStatements();
    }
    List<Token> code = tokens.code();
    boolean lost = code.size() > 1 && !code.get(code.size() - 2).delimitsStatement();
    return new Continuations(
        recovery.atEnd,
        recovery.endsInLoop || recovery.blocks.isInLoop(),
        recovery.atEnd == null && lost);
  }

  private void readStatements() {
    while (input.get(next).kind() != Token.Kind.END && errors.size() <= MOST_ERRORS) {
      Token first = input.get(next);
      if (first.is("}") && blocks.close(first)) {
        next++;
        continue;
      }
      blocks.closeIfOutdented(next).ifPresent(errors::add);
      readStatement();
    }
  }

  private Mended readModel() {
    readStatements();
    boolean cutOff = unclosedComment.isPresent() || (next > 0 && input.get(next - 1).unclosed());
    blocks.closeAll().filter(error -> !cutOff).ifPresent(errors::add);
    unclosedComment.ifPresent(comment -> damage.add(comment.span(source), true));
    if (input.get(next).kind() != Token.Kind.END) {
      damage.add(new Span(source, input.get(next).start(), source.text().length()), true);
    }
    output.add(input.get(input.size() - 1));
    return new Mended(output, errors, damage);
  }

  private void readStatement() {
    int first = next;
    Draft draft = new Draft(List.of(), input, first);
    Recognizer.Reach reach = Recognizer.STATEMENT.read(draft, budget);
    boolean guessed = false;
    for (int mends = 0; !reach.complete(); mends++) {
      Fault fault = new Fault(source, Recognizer.STATEMENT, budget, draft, reach.index());
      if (atEnd == null && fault.found().kind() == Token.Kind.END) {
        atEnd = fault;
        endsInLoop = blocks.isInLoop();
      }
      Optional<Draft> mended = mends < MOST_MENDS ? mend(fault) : Optional.empty();
      // A mend is certain only if its error could offer it as a fix.
      guessed |= mended.isEmpty() || errors.get(errors.size() - 1).fixes().isEmpty();
      mended = mended.or(() -> Abandonment.complete(fault));
      if (mended.isEmpty()) {
        next = draft.originalIndex(Abandonment.endOfRest(fault));
        markDamaged(first);
        return;
      }
      draft = mended.get();
      reach = Recognizer.STATEMENT.read(draft, budget);
    }
    next = draft.originalIndex(reach.index());
    blocks.add(draft.subList(0, reach.index()));
    if (guessed) {
      markDamaged(first);
    }
  }

  private Optional<Draft> mend(Fault fault) {
    boolean inComment = unclosedComment.isPresent() && fault.found().kind() == Token.Kind.END;
    if (inComment || fault.found().unclosed() || fault.at(-1).unclosed()) {
      // The scanner has reported the cause.
      return Optional.empty();
    }
    return diagnostician.mendKnownMisuse(fault).or(() -> report(diagnostician.diagnose(fault)));
  }

  private Optional<Draft> report(Diagnosis diagnosis) {
    errors.add(diagnosis.error());
    return Optional.ofNullable(diagnosis.mended());
  }

  private void markDamaged(int first) {
    Span span = new Span(source, input.get(first).start(), input.get(next - 1).end());
    damage.add(span, !input.get(first).isAny(DECLARE_NOTHING));
  }
}
