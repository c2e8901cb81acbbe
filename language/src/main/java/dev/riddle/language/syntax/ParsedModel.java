package dev.riddle.language.syntax;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.syntax.ast.Model;
import java.util.List;

/**
 * A text's syntax tree and what is wrong with the text, in order of position. If there are errors,
 * the tree holds what could be made out and must not be run.
 */
public record ParsedModel(Model model, List<Diagnostic> diagnostics) {
  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }
}
