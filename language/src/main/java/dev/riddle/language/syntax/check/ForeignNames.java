package dev.riddle.language.syntax.check;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.syntax.ast.Name;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What to write for the names that MiniZinc, Python and others have built in. */
final class ForeignNames {
  private ForeignNames() {}

  static Optional<Diagnostic> explain(Name name, String message) {
    String equivalent = equivalent(name.text());
    if (equivalent != null) {
      return Optional.of(
          Diagnostic.error(
              name.span(),
              message + "; Riddle calls it '" + equivalent + "'",
              new Diagnostic.Fix("Change to '" + equivalent + "'", name.span(), equivalent)));
    }
    return Optional.ofNullable(advice(name.text()))
        .map(advice -> Diagnostic.error(name.span(), message + "; " + advice));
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
