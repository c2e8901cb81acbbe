package dev.riddle.language.render.layout;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A grid of at least one cell, with all its layers laid over each other.
 *
 * @param headed whether the first row and column name the others, as in a table
 * @param borders between regions, and around the whole
 */
public record Figure(
    Cell[][] cells,
    boolean headed,
    boolean shaded,
    @Nullable Edges borders,
    @Nullable Edges lines) {
  public int rows() {
    return cells.length;
  }

  public int columns() {
    return cells[0].length;
  }

  public boolean isHeading(int row, int column) {
    return headed && (row == 0 || column == 0);
  }

  public boolean hasText() {
    for (Cell[] row : cells) {
      for (Cell cell : row) {
        if (!cell.text().isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /** The different colors of its cells, in order. */
  public List<Cell.Shade> colors() {
    Map<Integer, Cell.Shade> colors = new TreeMap<>();
    for (Cell[] row : cells) {
      for (Cell cell : row) {
        Cell.Shade shade = cell.shade();
        if (shade != null && !shade.isInk()) {
          colors.putIfAbsent(shade.color(), shade);
        }
      }
    }
    return List.copyOf(colors.values());
  }

  void markDifferences(Figure other) {
    if (rows() != other.rows() || columns() != other.columns()) {
      return;
    }
    for (int r = 0; r < rows(); r++) {
      for (int c = 0; c < columns(); c++) {
        Cell cell = cells[r][c];
        if (!cell.looksLike(other.cells[r][c])) {
          cells[r][c] = new Cell(cell.text(), cell.shade(), true);
        }
      }
    }
    if (borders != null && other.borders != null) {
      borders.markDifferences(other.borders);
    }
    if (lines != null && other.lines != null) {
      lines.markDifferences(other.lines);
    }
  }
}
