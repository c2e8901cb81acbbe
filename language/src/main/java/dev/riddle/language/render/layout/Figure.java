package dev.riddle.language.render.layout;

import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /** Whether its colors only set apart regions that have borders anyway. */
  public boolean colorsFollowBorders() {
    if (borders == null) {
      return false;
    }
    for (int r = 0; r < rows(); r++) {
      for (int c = 0; c < columns(); c++) {
        boolean openAbove = borders.across()[r][c] == Edges.Stroke.NONE;
        boolean openLeft = borders.down()[r][c] == Edges.Stroke.NONE;
        if ((openAbove && sharedShade(r - 1, c, r, c) == null)
            || (openLeft && sharedShade(r, c - 1, r, c) == null)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The shade that a whole block of cells has, given by its corners; none if it sticks out. */
  public Cell.@Nullable Shade sharedShade(int top, int left, int bottom, int right) {
    if (top < 0 || left < 0 || bottom >= rows() || right >= columns()) {
      return null;
    }
    Cell.Shade shade = cells[top][left].shade();
    for (int r = top; r <= bottom; r++) {
      for (int c = left; c <= right; c++) {
        if (!Objects.equals(shade, cells[r][c].shade())) {
          return null;
        }
      }
    }
    return shade;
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
