package dev.riddle.language.render.layout;

import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Domain;
import dev.riddle.language.model.LogicGrid;
import dev.riddle.language.model.Unknown;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Lays out two-dimensional lists and logic grids. */
final class TableLayout {
  private TableLayout() {}

  /** The figure of a value, or null if it is neither a picture nor a full grid of plain values. */
  static @Nullable Figure of(Datum value) {
    if (value instanceof Datum.Picture picture) {
      return picture.rows() > 0 && picture.columns() > 0 ? PictureLayout.of(picture) : null;
    }
    if (!(value instanceof Datum.Listing grid) || !isGrid(grid)) {
      return null;
    }
    Datum.Listing firstRow = (Datum.Listing) grid.items().get(0);
    boolean headed = hasOwnIndices(grid) || hasOwnIndices(firstRow);
    int margin = headed ? 1 : 0;
    Cell[][] cells = new Cell[grid.items().size() + margin][firstRow.items().size() + margin];
    for (int r = margin; r < cells.length; r++) {
      List<Datum> row = ((Datum.Listing) grid.items().get(r - margin)).items();
      for (int c = margin; c < cells[r].length; c++) {
        cells[r][c] = cell(PictureLayout.cellText(row.get(c - margin)));
      }
    }
    if (headed) {
      addHeadings(cells, grid, firstRow);
    }
    return new Figure(cells, headed, false, null, null);
  }

  /**
   * A row for each category and a column for each position. Items with no position are left out.
   */
  static Figure of(LogicGrid puzzle, IntFunction<Datum> values) {
    int positions = puzzle.positions().size().intValueExact();
    Cell[][] cells = new Cell[puzzle.categories().size() + 1][positions + 1];
    Map<String, Integer> columns = new HashMap<>();
    cells[0][0] = cell(puzzle.name());
    for (int c = 1; c <= positions; c++) {
      cells[0][c] = cell(puzzle.positions().valueAt(c - 1).toString());
      columns.put(cells[0][c].text(), c);
    }
    for (int r = 1; r < cells.length; r++) {
      LogicGrid.Category category = puzzle.categories().get(r - 1);
      Arrays.fill(cells[r], Cell.EMPTY);
      cells[r][0] = cell(category.name());
      for (Unknown item : category.items()) {
        Integer column = columns.get(values.apply(item.id()).text());
        if (column != null) {
          cells[r][column] = cell(item.name());
        }
      }
    }
    return new Figure(cells, true, false, null, null);
  }

  private static Cell cell(String text) {
    return text.isEmpty() ? Cell.EMPTY : new Cell(text, null, false);
  }

  private static void addHeadings(Cell[][] cells, Datum.Listing rows, Datum.Listing columns) {
    cells[0][0] = Cell.EMPTY;
    for (int r = 1; r < cells.length; r++) {
      cells[r][0] = cell(Values.indexName(rows, r - 1));
    }
    for (int c = 1; c < cells[0].length; c++) {
      cells[0][c] = cell(Values.indexName(columns, c - 1));
    }
  }

  /** Counting from 0 or 1 goes without saying; other indices are worth a heading. */
  private static boolean hasOwnIndices(Datum.Listing list) {
    Domain indices = list.indexSet();
    if (indices instanceof Domain.Range range) {
      return range.min().signum() != 0 && !range.min().equals(BigInteger.ONE);
    }
    return indices != null;
  }

  private static boolean isGrid(Datum.Listing grid) {
    if (grid.items().isEmpty() || !(grid.items().get(0) instanceof Datum.Listing first)) {
      return false;
    }
    for (Datum item : grid.items()) {
      if (!(item instanceof Datum.Listing row) || row.items().size() != first.items().size()) {
        return false;
      }
      for (Datum value : row.items()) {
        if (value instanceof Datum.Listing || value instanceof Datum.Picture) {
          return false;
        }
      }
    }
    return !first.items().isEmpty();
  }
}
