package dev.riddle.language.syntax;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Source;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Model;
import dev.riddle.language.syntax.check.NameChecks;
import dev.riddle.language.syntax.check.StructureChecks;
import dev.riddle.language.syntax.check.TypeChecks;
import dev.riddle.language.syntax.grammar.TreeBuilder;
import dev.riddle.language.syntax.names.Names;
import dev.riddle.language.syntax.recovery.Mended;
import dev.riddle.language.syntax.recovery.Recovery;
import dev.riddle.language.syntax.token.Tokens;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.DeepStack;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Reads models and expressions. Any number of threads may use it at once, whatever the size of
 * their stacks.
 */
public final class Parser {
  private Parser() {}

  /** Parses a model, and checks all that its text alone shows. */
  public static ParsedModel parse(Source source, Budget budget) {
    return DeepStack.call(() -> readModel(Tokens.of(source, budget), budget));
  }

  /**
   * Parses a lone expression, without resolving its names.
   *
   * @throws ModelException if it has a syntax error
   */
  public static Expr parseExpression(Source source, Budget budget) {
    return DeepStack.call(() -> readExpression(Tokens.of(source, budget), budget));
  }

  private static ParsedModel readModel(Tokens tokens, Budget budget) {
    List<Diagnostic> diagnostics = new ArrayList<>(tokens.errors());
    Mended mended = Recovery.ofModel(tokens, budget);
    diagnostics.addAll(mended.errors());
    Model model = new TreeBuilder(tokens.source(), mended.tokens(), budget, diagnostics).model();
    boolean wellFormed = diagnostics.isEmpty();

    List<Diagnostic> findings = new ArrayList<>();
    Names names = Names.resolve(model, budget, findings);
    findings.addAll(NameChecks.errors(names, tokens, mended.damage()::mayDeclare, budget));
    findings.addAll(StructureChecks.errors(model, names));
    findings.addAll(TypeChecks.errors(model, names, budget));
    findings.removeIf(finding -> mended.damage().overlaps(finding.span()));
    diagnostics.addAll(findings);
    if (diagnostics.isEmpty()) {
      diagnostics.addAll(NameChecks.unused(names));
    }
    return new ParsedModel(model, firstFew(diagnostics), tokens, names, wellFormed);
  }

  private static List<Diagnostic> firstFew(List<Diagnostic> diagnostics) {
    diagnostics.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    if (diagnostics.size() <= Recovery.MOST_ERRORS) {
      return List.copyOf(diagnostics);
    }
    List<Diagnostic> shown = new ArrayList<>(diagnostics.subList(0, Recovery.MOST_ERRORS));
    Diagnostic next = diagnostics.get(Recovery.MOST_ERRORS);
    String message = "there is more to report from here on; mend the above first";
    shown.add(new Diagnostic(next.severity(), next.span(), message, List.of()));
    return List.copyOf(shown);
  }

  private static Expr readExpression(Tokens tokens, Budget budget) {
    List<Diagnostic> errors = new ArrayList<>(tokens.errors());
    if (errors.isEmpty()) {
      Recovery.checkExpression(tokens, budget).ifPresent(errors::add);
    }
    if (errors.isEmpty()) {
      Expr expr = new TreeBuilder(tokens.source(), tokens.code(), budget, errors).expression();
      if (errors.isEmpty()) {
        return expr;
      }
    }
    throw new ModelException(errors);
  }
}
