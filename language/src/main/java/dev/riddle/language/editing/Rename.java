package dev.riddle.language.editing;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ParsedModel;
import dev.riddle.language.syntax.Parser;
import dev.riddle.language.syntax.names.Occurrence;
import dev.riddle.language.syntax.names.Symbol;
import dev.riddle.language.syntax.token.Alphabet;
import dev.riddle.language.syntax.token.Vocabulary;
import dev.riddle.solver.budget.Budget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Renames a declaration, unless that would change what any name in the model means. */
public final class Rename {
  private Rename() {}

  /** A rename that cannot be done; the reason tells the author why. */
  public static final class RefusedException extends Exception {
    private static final long serialVersionUID = 1;

    private final String reason;

    RefusedException(String reason) {
      super(reason);
      this.reason = reason;
    }

    public String reason() {
      return reason;
    }
  }

  /** The name that a rename at an offset would change. */
  public static Span target(ParsedModel parsed, int offset) throws RefusedException {
    Occurrence found =
        parsed.names().at(offset).orElseThrow(() -> new RefusedException("There is no name here."));
    if (found.symbol() == null) {
      throw new RefusedException("'" + found.name().text() + "' is not declared in this model.");
    }
    return found.name().span();
  }

  /** The places to write the new name in, in the order of the text. */
  public static List<Span> places(ParsedModel parsed, int offset, String newName, Budget budget)
      throws RefusedException {
    Span target = target(parsed, offset);
    if (!Alphabet.isName(newName)) {
      throw new RefusedException(
          "A name consists of letters, digits and '_', and does not start with a digit.");
    }
    if (Vocabulary.isReserved(newName)) {
      throw new RefusedException("'" + newName + "' is a reserved word.");
    }
    List<Occurrence> occurrences = Navigation.occurrences(parsed, offset);
    requireAllUsesKnown(parsed, occurrences.get(0).name().text());
    List<Span> places = occurrences.stream().map(each -> each.name().span()).toList();
    ParsedModel renamed = Parser.parse(replace(target.source(), places, newName), budget);
    if (!bindings(renamed).equals(bindings(parsed)) || errors(renamed) > errors(parsed)) {
      throw new RefusedException(
          "'" + newName + "' already means something else where this name is declared or used.");
    }
    return places;
  }

  /** A syntax error can hide a use from the tree, and a rename would then miss it. */
  private static void requireAllUsesKnown(ParsedModel parsed, String name) throws RefusedException {
    if (parsed.wellFormed()) {
      return;
    }
    long written = parsed.tokens().code().stream().filter(token -> token.is(name)).count();
    long known =
        parsed.names().occurrences().stream()
            .filter(each -> each.name().text().equals(name))
            .count();
    if (written > known) {
      throw new RefusedException("A syntax error hides a use of '" + name + "'. Mend it first.");
    }
  }

  private static Source replace(Source source, List<Span> places, String newName) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Span place : places) {
      text.append(source.text(), copied, place.start()).append(newName);
      copied = place.end();
    }
    return new Source(source.name(), text.append(source.text().substring(copied)).toString());
  }

  /** For each name in the text, the number of the declaration that it means, or -1. */
  private static List<Integer> bindings(ParsedModel parsed) {
    Map<Symbol, Integer> numbers = new HashMap<>();
    for (Symbol symbol : parsed.names().symbols()) {
      numbers.put(symbol, numbers.size());
    }
    return parsed.names().occurrences().stream()
        .map(each -> numbers.getOrDefault(each.symbol(), -1))
        .toList();
  }

  private static long errors(ParsedModel parsed) {
    return parsed.diagnostics().stream().filter(Diagnostic::isError).count();
  }
}
