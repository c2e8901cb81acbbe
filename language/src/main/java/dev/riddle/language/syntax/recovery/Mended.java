package dev.riddle.language.syntax.recovery;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.syntax.token.Token;
import java.util.List;

/**
 * Tokens that fit the grammar.
 *
 * @param errors why the text itself did not
 */
public record Mended(List<Token> tokens, List<Diagnostic> errors, Damage damage) {}
