package dev.riddle.language.syntax.check;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.syntax.ast.Name;
import dev.riddle.language.syntax.token.Token;
import dev.riddle.language.syntax.token.Tokens;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What to write for the names that MiniZinc, Python and others have built in. */
final class ForeignNames {
  private ForeignNames() {}

  static Optional<Diagnostic> explain(Name name, String message, Tokens tokens) {
    String equivalent = equivalent(name.text());
    if (equivalent != null) {
      return Optional.of(
          Diagnostic.error(
              name.span(),
              message + "; Riddle calls it '" + equivalent + "'",
              new Diagnostic.Fix("Change to '" + equivalent + "'", name.span(), equivalent)));
    }
    return Optional.ofNullable(advice(name.text()))
        .or(() -> miniZincSyntax(name, tokens))
        .map(advice -> Diagnostic.error(name.span(), message + "; " + advice));
  }

  /** Some MiniZinc fits Riddle's grammar, and only shows in a name that seems undefined. */
  private static Optional<String> miniZincSyntax(Name name, Tokens tokens) {
    List<Token> code = tokens.code();
    int index = tokens.indexFrom(name.span().start());
    if (index < 2) {
      return Optional.empty();
    }
    if (code.get(index - 1).is("|") && code.get(index + 1).is("in")) {
      return Optional.of("a comprehension is written [e for i in xs]");
    }
    if (code.get(index - 1).is(":") && code.get(index - 2).isAny(Set.of("bool", "int"))) {
      return Optional.of("the name comes before the domain, as in 'var x: bool;'");
    }
    return Optional.empty();
  }

  private static @Nullable String equivalent(String name) {
    return switch (name) {
      case "alldifferent", "all_different", "allDifferent", "AllDifferent", "alldiff" -> "distinct";
      case "forall", "And" -> "all";
      case "exists", "Or" -> "any";
      case "length", "size", "card" -> "len";
      case "index_set" -> "indices";
      case "flatten", "array1d" -> "flat";
      case "reversed" -> "reverse";
      case "transpose" -> "columns";
      case "boolean" -> "bool";
      case "None", "null" -> "_";
      default -> null;
    };
  }

  private static @Nullable String advice(String name) {
    return switch (name) {
      case "range" -> "write a range as 1..n, which includes both ends";
      case "int", "integer", "Int" -> "an integer unknown needs bounds, as in 'var x: 0..100;'";
      case "float", "real" -> "all numbers are whole, so scale them";
      case "bool2int" -> "a Boolean already counts as 0 or 1 in arithmetic";
      case "enumerate", "zip" -> "loop over 'indices(xs)' instead";
      case "neighbors", "neighbours" -> "write 'neighbors4' or 'neighbors8'";
      case "at_most", "atmost", "at_least", "atleast" ->
          "write 'at most k of xs' or 'at least k of xs'";
      case "implies", "Implies" -> "write 'a -> b'";
      default -> null;
    };
  }
}
