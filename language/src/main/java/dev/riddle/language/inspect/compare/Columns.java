package dev.riddle.language.inspect.compare;

import dev.riddle.language.render.layout.Glyphs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Lines up cells of text for a terminal. */
final class Columns {
  private Columns() {}

  /** Rows may be short. The columns that pass the test are set flush right. */
  static List<String> align(List<List<String>> rows, int gap, IntPredicate flushRight) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], Glyphs.width(row.get(column)));
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = Glyphs.printable(row.get(column));
        String padding = " ".repeat(Math.max(0, widths[column] - Glyphs.width(cell)));
        line.append(flushRight.test(column) ? padding + cell : cell + padding)
            .append(" ".repeat(gap));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
