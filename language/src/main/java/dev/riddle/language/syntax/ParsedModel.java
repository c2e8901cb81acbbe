package dev.riddle.language.syntax;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.syntax.ast.Model;
import dev.riddle.language.syntax.names.Names;
import dev.riddle.language.syntax.token.Tokens;
import java.util.List;

/**
 * A text's tokens, tree and names, and what is wrong with it, in order of position. If there are
 * errors, the tree holds what could be made out and must not be run.
 *
 * @param wellFormed whether the text fits the grammar, whatever else is wrong with it
 */
public record ParsedModel(
    Model model, List<Diagnostic> diagnostics, Tokens tokens, Names names, boolean wellFormed) {
  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }
}
