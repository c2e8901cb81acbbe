package dev.riddle.language.syntax.names;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.syntax.ast.Model;
import dev.riddle.language.syntax.ast.Name;
import dev.riddle.solver.budget.Budget;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Every name in a model, resolved. */
public final class Names {
  private final List<Occurrence> occurrences;
  private final List<Symbol> symbols;
  private final IdentityHashMap<Name, Occurrence> byName = new IdentityHashMap<>();

  Names(List<Occurrence> occurrences, List<Symbol> symbols) {
    this.occurrences = List.copyOf(occurrences);
    this.symbols = List.copyOf(symbols);
    for (Occurrence occurrence : occurrences) {
      byName.put(occurrence.name(), occurrence);
    }
  }

  /** Names that are declared twice are added to {@code errors}. */
  public static Names resolve(Model model, Budget budget, List<Diagnostic> errors) {
    return new Resolver(budget, errors).resolve(model);
  }

  /** In the order of the text. */
  public List<Occurrence> occurrences() {
    return occurrences;
  }

  public List<Symbol> symbols() {
    return symbols;
  }

  /** What a name of this model's tree stands for. */
  public Occurrence of(Name name) {
    return Objects.requireNonNull(byName.get(name));
  }

  /** The last name that starts before an offset. */
  public Optional<Occurrence> before(int offset) {
    return occurrences.stream()
        .filter(found -> found.name().span().start() < offset)
        .reduce((earlier, later) -> later);
  }

  /** The name that a cursor is in or next to. */
  public Optional<Occurrence> at(int offset) {
    return occurrences.stream()
        .filter(found -> found.name().span().touches(offset) && !found.name().text().isEmpty())
        .findFirst();
  }
}
