package dev.riddle.server.lsp.view;

import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Declaration;
import dev.riddle.language.model.Domain;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.layout.Cell;
import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.render.layout.Values;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Values made short enough to stand in a line of the text. */
final class InlineValues {
  private static final int LENGTH = 110;

  /** A longer Boolean array says more by where it is true. */
  private static final int MOST_BOOLEANS = 4;

  private InlineValues() {}

  static String of(Declaration declaration, GroundModel model, Assignment values) {
    if (!(declaration.domain() instanceof Domain.Bool) || declaration.size() <= MOST_BOOLEANS) {
      return of(Values.of(declaration, values));
    }
    String places =
        IntStream.range(declaration.firstId(), declaration.firstId() + declaration.size())
            .filter(values::isTrue)
            .limit(LENGTH)
            .mapToObj(id -> model.unknowns().get(id).name().substring(declaration.name().length()))
            .collect(Collectors.joining(" "));
    return places.isEmpty() ? "all false" : Glyphs.shorten("true at " + places, LENGTH);
  }

  /** A grid goes row by row, with a bar between rows. */
  static String of(Datum value) {
    if (!(value instanceof Datum.Listing grid) || !isGrid(grid)) {
      return Values.oneLine(value, LENGTH);
    }
    List<List<String>> rows = grid.items().stream().limit(LENGTH).map(InlineValues::cells).toList();
    boolean narrow = rows.stream().flatMap(List::stream).allMatch(cell -> cell.length() == 1);
    String text =
        rows.stream()
            .map(row -> String.join(narrow ? "" : " ", row))
            .collect(Collectors.joining(" | "));
    return Glyphs.printable(Glyphs.shorten(text, LENGTH));
  }

  private static boolean isGrid(Datum.Listing list) {
    return !list.items().isEmpty() && list.items().stream().allMatch(InlineValues::isRow);
  }

  private static boolean isRow(Datum item) {
    return item instanceof Datum.Listing row
        && !row.items().isEmpty()
        && row.items().stream().noneMatch(Datum.Listing.class::isInstance);
  }

  private static List<String> cells(Datum row) {
    return ((Datum.Listing) row).items().stream().limit(LENGTH).map(InlineValues::cell).toList();
  }

  private static String cell(Datum value) {
    if (value instanceof Datum.Bool bool) {
      return bool.value() ? Cell.DOT : "·";
    }
    return value.text();
  }
}
