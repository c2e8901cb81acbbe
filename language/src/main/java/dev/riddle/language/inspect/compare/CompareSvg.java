package dev.riddle.language.inspect.compare;

import dev.riddle.language.render.svg.Markup;
import dev.riddle.language.render.svg.Page;
import java.util.List;

/** A comparison as bar charts side by side, one for each measure. */
public final class CompareSvg {
  private static final int FONT = 13;
  private static final int ROW = 26;
  private static final int BAR_HEIGHT = 16;
  private static final int BAR_WIDTH = 120;
  private static final int GAP = 18;
  private static final String BAR = "#2563eb";
  private static final String UNFINISHED_BAR = "#9ca3af";

  private CompareSvg() {}

  public static String render(String title, List<Row> rows) {
    Markup svg = new Markup();
    svg.open("g", "font-size", FONT);
    svg.open("text", "y", FONT, "font-weight", "bold").text(title).close("text");
    int x = 0;
    for (int i = 0; i < rows.size(); i++) {
      String label = CompareText.label(rows.get(i));
      svg.open("text", "y", baseline(i)).text(label).close("text");
      x = Math.max(x, Markup.textWidth(label, FONT) + GAP);
    }
    for (Measure measure : measuresFor(rows)) {
      x += drawChart(svg, measure, rows, x) + GAP;
    }
    int last = rows.size() - 1;
    if (rows.stream().anyMatch(row -> row.alternative() != null && row.alternative().inUse())) {
      svg.open("text", "y", baseline(++last)).text("* in use now").close("text");
    }
    int width = Math.max(x - GAP, Markup.textWidth(title, FONT));
    return Page.file(svg.close("g").box(width, baseline(last)));
  }

  private static List<Measure> measuresFor(List<Row> rows) {
    return rows.get(0).alternative() == null
        ? List.of(Measure.DECISIONS, Measure.CONFLICTS, Measure.TIME)
        : List.of(Measure.VARIABLES, Measure.CLAUSES, Measure.CONFLICTS, Measure.TIME);
  }

  /** Returns its width. */
  private static int drawChart(Markup svg, Measure measure, List<Row> rows, int x) {
    svg.open("text", "x", x, "y", baseline(-1), "font-weight", "bold");
    svg.text(measure.title()).close("text");
    int width = BAR_WIDTH;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      int length = measure.bar(row, rows, BAR_WIDTH);
      String color = row.timedOut() ? UNFINISHED_BAR : BAR;
      svg.empty(
          "rect",
          "class",
          "bar",
          "x",
          x,
          "y",
          baseline(i) - FONT,
          "width",
          length,
          "height",
          BAR_HEIGHT,
          "fill",
          color);
      boolean missing = measure.of(row).isEmpty() && row.effort() == null;
      String text = missing ? CompareText.excuse(row) : measure.textOf(row);
      svg.open("text", "x", x + length + GAP / 3, "y", baseline(i)).text(text).close("text");
      width = Math.max(width, length + GAP / 3 + Markup.textWidth(text, FONT));
    }
    return width;
  }

  /** Row -1 holds the headings. */
  private static int baseline(int row) {
    return FONT + (row + 2) * ROW + GAP / 2;
  }
}
