package dev.riddle.language.editing;

import dev.riddle.language.syntax.ParsedModel;
import dev.riddle.language.syntax.ast.Builtin;
import dev.riddle.language.syntax.ast.Name;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.language.syntax.names.Occurrence;
import dev.riddle.language.syntax.names.Symbol;
import dev.riddle.language.syntax.token.Token;
import java.util.List;
import java.util.Optional;

/**
 * The function whose arguments a cursor stands in.
 *
 * @param documentation Markdown, or empty
 * @param active the position of the parameter at the cursor, from 0
 */
public record CallSignature(
    String label, List<String> parameters, String documentation, int active) {

  /** Works from tokens, because the call is usually not closed yet. */
  public static Optional<CallSignature> at(ParsedModel parsed, int offset) {
    List<Token> code = parsed.tokens().code();
    int closed = 0;
    int commas = 0;
    for (int i = parsed.tokens().indexFrom(offset) - 1; i > 0; i--) {
      Token token = code.get(i);
      if (token.delimitsStatement()) {
        break;
      }
      if (token.closesBracket()) {
        closed++;
      } else if (closed > 0) {
        closed -= token.opensBracket() ? 1 : 0;
      } else if (token.is("(") && code.get(i - 1).kind() == Token.Kind.NAME) {
        return of(parsed, code.get(i - 1), commas);
      } else if (token.opensBracket() || token.is("for")) {
        commas = 0;
      } else if (token.is(",")) {
        commas++;
      }
    }
    return Optional.empty();
  }

  private static Optional<CallSignature> of(ParsedModel parsed, Token name, int position) {
    Optional<Occurrence> callee = parsed.names().at(name.start());
    if (callee.isPresent() && callee.get().role() != Occurrence.Role.CALL) {
      return Optional.empty();
    }
    Optional<Symbol> declared = callee.map(Occurrence::symbol);
    if (declared.isPresent()) {
      return declared.get().function().map(function -> of(function, position));
    }
    return Builtin.named(name.text()).filter(Builtin::isFunction).map(found -> of(found, position));
  }

  private static CallSignature of(Stmt.Function function, int position) {
    List<String> parameters = function.parameters().stream().map(Name::text).toList();
    return new CallSignature(function.signature(), parameters, "", position);
  }

  private static CallSignature of(Builtin builtin, int position) {
    int active = builtin.isVariadic() ? 0 : position;
    return new CallSignature(
        builtin.signature(), builtin.parameters(), builtin.documentation(), active);
  }
}
