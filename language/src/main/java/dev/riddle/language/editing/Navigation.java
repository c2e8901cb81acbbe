package dev.riddle.language.editing;

import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ParsedModel;
import dev.riddle.language.syntax.names.Names;
import dev.riddle.language.syntax.names.Occurrence;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Goes from a name to its declaration and its uses. */
public final class Navigation {
  private Navigation() {}

  public static Optional<Span> definition(ParsedModel parsed, int offset) {
    return parsed.names().at(offset).map(Occurrence::symbol).map(symbol -> symbol.name().span());
  }

  /** Every place that means the same as the name at an offset, be it declared or built in. */
  public static List<Occurrence> occurrences(ParsedModel parsed, int offset) {
    Names names = parsed.names();
    return names
        .at(offset)
        .map(chosen -> names.occurrences().stream().filter(each -> isSame(each, chosen)).toList())
        .orElse(List.of());
  }

  private static boolean isSame(Occurrence one, Occurrence other) {
    return Objects.equals(one.symbol(), other.symbol())
        && one.name().text().equals(other.name().text())
        && (one.role() == Occurrence.Role.ENCODING) == (other.role() == Occurrence.Role.ENCODING);
  }
}
