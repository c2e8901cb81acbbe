package dev.riddle.language.render.svg;

import dev.riddle.language.render.layout.Cell;
import dev.riddle.language.render.layout.Edges;
import dev.riddle.language.render.layout.Edges.Stroke;
import dev.riddle.language.render.layout.Figure;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Draws a figure: fillings first, then the grid, the marks, the thick lines and the text. */
final class FigureSvg {
  private static final int FONT = 16;
  private static final int TABLE_FONT = 14;
  private static final int CELL = 32;
  private static final int SMALL_CELL = 16;
  private static final int MOST_LARGE_CELLS = 12;
  private static final int LEGEND_ROW = 22;
  private static final int LONGEST_LEGEND = 12;

  private final Figure figure;
  private final Markup svg = new Markup();
  private final boolean hasText;
  private final int font;
  private final int rowHeight;

  /** Where each column starts, and where the last one ends. */
  private final int[] xs;

  private FigureSvg(Figure figure) {
    this.figure = figure;
    this.hasText = figure.hasText();
    this.font = figure.headed() ? TABLE_FONT : FONT;
    boolean mosaic =
        figure.shaded() && !hasText && Math.max(figure.rows(), figure.columns()) > MOST_LARGE_CELLS;
    this.rowHeight = mosaic ? SMALL_CELL : CELL;
    this.xs = columnStarts();
  }

  static Markup.Box draw(Figure figure) {
    return new FigureSvg(figure).drawAll();
  }

  private int[] columnStarts() {
    int[] widths = new int[figure.columns()];
    for (int c = 0; c < widths.length; c++) {
      widths[c] = rowHeight;
      for (Cell[] row : figure.cells()) {
        int padding = figure.headed() ? 16 : 10;
        widths[c] = Math.max(widths[c], Markup.textWidth(row[c].text(), font) + padding);
      }
    }
    int first = figure.headed() ? 1 : 0;
    int widest = Arrays.stream(widths).skip(first).max().orElse(rowHeight);
    int[] starts = new int[widths.length + 1];
    for (int c = 0; c < widths.length; c++) {
      starts[c + 1] = starts[c] + (c < first ? widths[c] : widest);
    }
    return starts;
  }

  private int width() {
    return xs[figure.columns()];
  }

  private int height() {
    return figure.rows() * rowHeight;
  }

  private Markup.Box drawAll() {
    fill("heading", "currentColor", "0.08", cells(figure::isHeading));
    drawShades();
    Edges lines = figure.lines();
    if (lines == null) {
      drawGrid();
    } else {
      drawLattice();
    }
    drawDifferences();
    Edges borders = figure.borders();
    if (borders != null) {
      drawEdges(borders, "border", lines == null ? "2.5" : "1.25");
    }
    if (lines != null) {
      drawEdges(lines, "line", "4");
    }
    drawTexts();
    return withLegend();
  }

  private interface CellTest {
    boolean holds(int row, int column);
  }

  /** One path for many cells, as separate rectangles would show seams. */
  private StringBuilder cells(CellTest test) {
    StringBuilder path = new StringBuilder();
    for (int r = 0; r < figure.rows(); r++) {
      for (int c = 0; c < figure.columns(); c++) {
        if (test.holds(r, c)) {
          addCell(path, r, c);
        }
      }
    }
    return path;
  }

  private void addCell(StringBuilder path, int row, int column) {
    path.append('M').append(xs[column]).append(' ').append(row * rowHeight);
    path.append('H').append(xs[column + 1]).append('v').append(rowHeight);
    path.append('H').append(xs[column]).append('z');
  }

  private void drawShades() {
    Map<Cell.Shade, StringBuilder> paths = new LinkedHashMap<>();
    for (int r = 0; r < figure.rows(); r++) {
      for (int c = 0; c < figure.columns(); c++) {
        Cell.Shade shade = figure.cells()[r][c].shade();
        if (shade != null) {
          addCell(paths.computeIfAbsent(shade, unused -> new StringBuilder()), r, c);
        }
      }
    }
    paths.forEach(
        (shade, path) -> {
          if (shade.isInk()) {
            fill("shade", "currentColor", hasText ? "0.3" : "0.85", path);
          } else {
            drawColor(shade, path);
          }
        });
  }

  private void drawColor(Cell.Shade shade, CharSequence path) {
    String color = Palette.color(shade.color());
    svg.open("path", "class", "color", "fill", color, "fill-opacity", Palette.OPACITY, "d", path);
    svg.open("title").text(shade.name()).close("title").close("path");
  }

  private void drawGrid() {
    StringBuilder inner = new StringBuilder();
    for (int r = 1; r < figure.rows(); r++) {
      inner.append("M0 ").append(r * rowHeight).append('H').append(width());
    }
    for (int c = 1; c < figure.columns(); c++) {
      inner.append('M').append(xs[c]).append(" 0V").append(height());
    }
    svg.open("g", "stroke-opacity", "0.25");
    stroke("grid", "currentColor", "1", inner);
    svg.close("g");
    if (figure.borders() == null) {
      stroke("frame", "currentColor", "1.25", "M0 0H" + width() + "V" + height() + "H0z");
    }
  }

  private void drawLattice() {
    StringBuilder points = new StringBuilder();
    for (int r = 0; r <= figure.rows(); r++) {
      for (int x : xs) {
        points.append('M').append(x).append(' ').append(r * rowHeight).append("h0");
      }
    }
    svg.open("g", "stroke-opacity", "0.5");
    stroke("grid", "currentColor", "3", points);
    svg.close("g");
  }

  private void drawDifferences() {
    StringBuilder path = cells((r, c) -> figure.cells()[r][c].differs());
    if (!path.isEmpty()) {
      svg.open("g", "class", "differs", "fill", Markup.ACCENT, "stroke", Markup.ACCENT);
      svg.empty("path", "fill-opacity", "0.22", "stroke-width", "2", "d", path).close("g");
    }
  }

  private void drawEdges(Edges edges, String role, String width) {
    stroke(role, "currentColor", width, segments(edges, Stroke.DRAWN));
    stroke(role + " differs", Markup.ACCENT, width, segments(edges, Stroke.DIFFERS));
  }

  private StringBuilder segments(Edges edges, Stroke kind) {
    StringBuilder path = new StringBuilder();
    for (int r = 0; r <= figure.rows(); r++) {
      for (int c = 0; c <= figure.columns(); c++) {
        String start = "M" + xs[c] + " " + r * rowHeight;
        if (c < figure.columns() && edges.across()[r][c] == kind) {
          path.append(start).append('H').append(xs[c + 1]);
        }
        if (r < figure.rows() && edges.down()[r][c] == kind) {
          path.append(start).append('v').append(rowHeight);
        }
      }
    }
    return path;
  }

  private void drawTexts() {
    svg.open("g", "class", "text", "font-size", font, "text-anchor", "middle");
    for (int r = 0; r < figure.rows(); r++) {
      for (int c = 0; c < figure.columns(); c++) {
        drawText(r, c);
      }
    }
    svg.close("g");
  }

  private void drawText(int row, int column) {
    String text = figure.cells()[row][column].text();
    int x = (xs[column] + xs[column + 1]) / 2;
    int middle = row * rowHeight + rowHeight / 2;
    int baseline = middle + Math.round(font * 0.36f);
    if (text.equals(Cell.DOT)) {
      svg.empty("circle", "class", "dot", "cx", x, "cy", middle, "r", 9);
    } else if (!text.isEmpty() && figure.isHeading(row, column)) {
      svg.open("text", "x", x, "y", baseline, "font-weight", "600").text(text).close("text");
    } else if (!text.isEmpty()) {
      svg.open("text", "x", x, "y", baseline).text(text).close("text");
    }
  }

  /** Colors that carry the content are explained beside the figure. */
  private Markup.Box withLegend() {
    List<Cell.Shade> colors = figure.colorsFollowBorders() ? List.of() : figure.colors();
    if (colors.isEmpty() || colors.size() > LONGEST_LEGEND) {
      return svg.box(width(), height());
    }
    int left = width() + 14;
    int right = left;
    for (int i = 0; i < colors.size(); i++) {
      String name = colors.get(i).name();
      drawColor(colors.get(i), "M" + left + " " + i * LEGEND_ROW + "h16v16h-16z");
      svg.open("text", "class", "label", "x", left + 22, "y", i * LEGEND_ROW + 13);
      svg.text(name).close("text");
      right = Math.max(right, left + 22 + Markup.textWidth(name, TABLE_FONT));
    }
    return svg.box(right, Math.max(height(), colors.size() * LEGEND_ROW));
  }

  private void fill(String role, String color, String opacity, CharSequence path) {
    if (!path.isEmpty()) {
      svg.empty("path", "class", role, "fill", color, "fill-opacity", opacity, "d", path);
    }
  }

  private void stroke(String role, String color, String width, CharSequence path) {
    if (!path.isEmpty()) {
      svg.empty(
          "path", "class", role, "fill", "none", "stroke", color, "stroke-width", width, "d", path);
    }
  }
}
