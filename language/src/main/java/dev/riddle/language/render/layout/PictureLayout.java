package dev.riddle.language.render.layout;

import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Layer;
import dev.riddle.language.render.layout.Edges.Stroke;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays the layers of a picture over each other. */
final class PictureLayout {
  private final int rows;
  private final int columns;
  private final Cell[][] cells;
  private boolean shaded;
  private @Nullable Edges borders;
  private @Nullable Edges lines;

  private PictureLayout(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    this.cells = new Cell[rows][columns];
    for (Cell[] row : cells) {
      Arrays.fill(row, Cell.EMPTY);
    }
  }

  static Figure of(Datum.Picture picture) {
    PictureLayout layout = new PictureLayout(picture.rows(), picture.columns());
    for (Layer layer : picture.layers()) {
      if (layer instanceof Layer.Values values) {
        layout.write(values.cells());
      } else if (layer instanceof Layer.Shade shade) {
        layout.shade(shade.cells());
      } else if (layer instanceof Layer.Borders regions) {
        layout.separate(regions.cells());
      } else if (layer instanceof Layer.Lines segments) {
        layout.trace(segments);
      }
    }
    return new Figure(layout.cells, false, layout.shaded, layout.borders, layout.lines);
  }

  static String cellText(Datum value) {
    if (value instanceof Datum.Bool bool) {
      return bool.value() ? Cell.DOT : "";
    }
    return value instanceof Datum.Blank ? "" : Glyphs.printable(value.text());
  }

  private void write(List<List<Datum>> values) {
    for (int r = 0; r < rows; r++) {
      for (int c = 0; c < columns; c++) {
        String text = cellText(values.get(r).get(c));
        if (!text.isEmpty()) {
          cells[r][c] = new Cell(text, cells[r][c].shade(), false);
        }
      }
    }
  }

  private void shade(List<List<Datum>> values) {
    shaded = true;
    Shading shading = new Shading(values);
    for (int r = 0; r < rows; r++) {
      for (int c = 0; c < columns; c++) {
        Cell.Shade shade = shading.of(values.get(r).get(c));
        if (shade != null) {
          cells[r][c] = new Cell(cells[r][c].text(), shade, false);
        }
      }
    }
  }

  private void separate(List<List<Datum>> regions) {
    Edges edges = borders != null ? borders : Edges.none(rows, columns);
    for (int r = 0; r <= rows; r++) {
      for (int c = 0; c <= columns; c++) {
        if (c < columns && !sameRegion(regions, r - 1, c, r, c)) {
          edges.across()[r][c] = Stroke.DRAWN;
        }
        if (r < rows && !sameRegion(regions, r, c - 1, r, c)) {
          edges.down()[r][c] = Stroke.DRAWN;
        }
      }
    }
    borders = edges;
  }

  private boolean sameRegion(List<List<Datum>> regions, int r1, int c1, int r2, int c2) {
    boolean inside = r1 >= 0 && c1 >= 0 && r2 < rows && c2 < columns;
    return inside && regions.get(r1).get(c1).equals(regions.get(r2).get(c2));
  }

  private void trace(Layer.Lines segments) {
    Edges edges = lines != null ? lines : Edges.none(rows, columns);
    draw(segments.across(), edges.across());
    draw(segments.down(), edges.down());
    lines = edges;
  }

  private static void draw(List<List<Boolean>> segments, Stroke[][] strokes) {
    for (int r = 0; r < segments.size(); r++) {
      for (int c = 0; c < segments.get(r).size(); c++) {
        if (segments.get(r).get(c)) {
          strokes[r][c] = Stroke.DRAWN;
        }
      }
    }
  }
}
