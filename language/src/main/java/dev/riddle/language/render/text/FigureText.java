package dev.riddle.language.render.text;

import dev.riddle.language.render.layout.Cell;
import dev.riddle.language.render.layout.Figure;
import dev.riddle.language.render.layout.Glyphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a figure with box-drawing characters. Each cell is its text and one more column. */
final class FigureText {
  /** Stand for colors beside a cell's text where the terminal has none. */
  private static final String PATTERNS = "░▒▓▚▞▖▘▝▗▌▀▄";

  private final Figure figure;
  private final Style style;
  private final Rules rules;
  private final boolean solid;
  private final boolean namesColors;
  private final boolean decorative;
  private final int[] widths;
  private final boolean[] alignsLeft;
  private final StringBuilder out;

  private FigureText(Figure figure, Style style, StringBuilder out) {
    this.figure = figure;
    this.style = style;
    this.out = out;
    this.rules = new Rules(figure);
    boolean wordless = figure.shaded() && !figure.hasText();
    List<Cell.Shade> colors = wordless ? figure.colors() : List.of();
    this.namesColors = !colors.isEmpty() && !style.tellsApart(colors);
    this.decorative = figure.shaded() && !wordless && figure.colorsFollowBorders();
    this.solid = wordless && !namesColors && figure.lines() == null;
    this.widths = columnWidths();
    this.alignsLeft = columnsOfWords();
  }

  static void append(Figure figure, Style style, StringBuilder out) {
    new FigureText(figure, style, out).appendAll();
  }

  private int[] columnWidths() {
    int[] result = new int[figure.columns()];
    int widest = 1;
    for (int c = 0; c < result.length; c++) {
      result[c] = 1;
      for (int r = 0; r < figure.rows(); r++) {
        // In a table of words, a mark would otherwise run into the next word.
        int mark = figure.headed() && figure.cells()[r][c].differs() ? 1 : 0;
        result[c] = Math.max(result[c], Glyphs.width(text(r, c)) + mark);
      }
      widest = Math.max(widest, result[c]);
    }
    if (!figure.headed()) {
      Arrays.fill(result, widest);
    }
    return result;
  }

  private boolean[] columnsOfWords() {
    boolean[] result = new boolean[figure.columns()];
    for (int r = figure.headed() ? 1 : 0; r < figure.rows(); r++) {
      for (int c = 0; c < result.length; c++) {
        String text = text(r, c);
        result[c] |= !text.isEmpty() && Character.isLetter(text.codePointAt(0));
      }
    }
    return result;
  }

  private String text(int row, int column) {
    Cell cell = figure.cells()[row][column];
    Cell.Shade shade = cell.shade();
    if (!cell.text().isEmpty() || figure.isHeading(row, column)) {
      return cell.text();
    }
    if (shade != null) {
      return namesColors ? shade.name() : "";
    }
    return solid || figure.lines() != null ? "" : "·";
  }

  private void appendAll() {
    for (int r = 0; r <= figure.rows(); r++) {
      if (rules.isAboveRow(r)) {
        appendRule(r);
      }
      if (r < figure.rows()) {
        appendRow(r);
      }
    }
    if (figure.shaded() && !namesColors && !decorative) {
      appendLegend();
    }
  }

  private void appendRule(int row) {
    for (int c = 0; c < figure.columns(); c++) {
      if (rules.isBeforeColumn(c)) {
        appendEdge(rules.junction(row, c), 1, figure.sharedShade(row - 1, c - 1, row, c));
      }
      int length = margin(c) + widths[c] + 1;
      appendEdge(rules.horizontal(row, c), length, figure.sharedShade(row - 1, c, row, c));
    }
    out.append(rules.junction(row, figure.columns())).append('\n');
  }

  private void appendRow(int row) {
    for (int c = 0; c < figure.columns(); c++) {
      if (rules.isBeforeColumn(c)) {
        appendEdge(rules.vertical(row, c), 1, figure.sharedShade(row, c - 1, row, c));
      }
      out.append(paint(row, c));
    }
    out.append(rules.vertical(row, figure.columns()));
    while (out.charAt(out.length() - 1) == ' ') {
      out.setLength(out.length() - 1);
    }
    out.append('\n');
  }

  /** A filling runs on through a gap in the rules. */
  private void appendEdge(char sign, int length, Cell.@Nullable Shade around) {
    if (sign == ' ' && around != null) {
      out.append(shaded(around, filler(around).repeat(length)));
    } else {
      out.append(String.valueOf(sign).repeat(length));
    }
  }

  /** Text keeps its distance from a rule, and is centered in a filling. */
  private int margin(int column) {
    boolean textOnShade = figure.shaded() && !namesColors;
    return !solid && (textOnShade || rules.isBeforeColumn(column)) ? 1 : 0;
  }

  private String shaded(Cell.Shade shade, String text) {
    return shade.isInk() ? style.inverse(text) : style.onColor(shade.color(), text);
  }

  private String paint(int row, int column) {
    Cell cell = figure.cells()[row][column];
    Cell.Shade shade = cell.shade();
    String text = text(row, column);
    String filler = shade == null ? " " : filler(shade);
    int slack = widths[column] - Glyphs.width(text);
    int before = alignsLeft[column] ? 0 : slack;
    String padded =
        filler.repeat(margin(column) + before)
            + text
            + (cell.differs() ? "*" : filler)
            + filler.repeat(slack - before);
    if (shade != null) {
      return shaded(shade, padded);
    }
    if (cell.differs()) {
      return style.notable(padded);
    }
    if (figure.isHeading(row, column)) {
      return style.bold(padded);
    }
    return cell.text().isEmpty() ? style.faint(padded) : padded;
  }

  private String filler(Cell.Shade shade) {
    if (style == Style.COLOR || ((namesColors || decorative) && !shade.isInk())) {
      return " ";
    }
    return shade.isInk() ? "█" : String.valueOf(PATTERNS.charAt(shade.color() % PATTERNS.length()));
  }

  private void appendLegend() {
    List<String> entries = new ArrayList<>();
    for (Cell.Shade shade : figure.colors()) {
      entries.add(style.onColor(shade.color(), filler(shade).repeat(2)) + " " + shade.name());
    }
    if (!entries.isEmpty() && entries.size() <= PATTERNS.length()) {
      out.append(String.join("  ", entries)).append('\n');
    }
  }
}
