package dev.riddle.language.ground.grid;

import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.model.Datum;
import dev.riddle.language.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a title or a header above a grid from its first row. */
final class Titles {
  private static final Pattern WORD = Pattern.compile("\\p{L}{2}|[\\p{IsHan}#]");

  private Titles() {}

  static Failure error(Span line) {
    return new Failure(
        line,
        "the first row, '"
            + Wording.shortened(line.text())
            + "', looks like a title: the lines below it form a grid; remove the title");
  }

  /** Whether the lines have words, and some sign that the rows below them never use. */
  static boolean couldBeTitle(List<Span> lines, List<List<Grid.Cell>> rows) {
    Set<Integer> used = new HashSet<>();
    for (List<Grid.Cell> row : rows) {
      for (Grid.Cell cell : row) {
        cell.value().text().codePoints().forEach(used::add);
      }
    }
    return lines.stream().allMatch(line -> isProse(line.text(), used));
  }

  private static boolean isProse(String line, Set<Integer> used) {
    return WORD.matcher(line).find()
        && line.codePoints().anyMatch(sign -> Character.isLetter(sign) && !used.contains(sign));
  }

  /**
   * Checks the first row of a file that reads as a grid. A spreadsheet pads a title with empty
   * cells, which is an error; a row of words above numbers may be meant, and gets a warning.
   */
  static void checkFirstRow(List<List<Grid.Cell>> rows, Context context) {
    List<Grid.Cell> first = rows.get(0);
    List<Grid.Cell> body = rows.stream().skip(1).flatMap(List::stream).toList();
    if (rows.size() < 3) {
      return;
    }
    List<Grid.Cell> filled = first.stream().filter(cell -> !Lines.isEmpty(cell.span())).toList();
    if (first.size() > 1
        && filled.size() == 1
        && isLongText(filled.get(0))
        && body.stream().noneMatch(Titles::isLongText)) {
      throw error(filled.get(0).span());
    }
    long words = first.stream().filter(Titles::isText).count();
    if (2 * words > first.size() && body.stream().noneMatch(Titles::isText)) {
      context.warn(
          first.get(0).span().through(first.get(first.size() - 1).span()),
          "only the first row of this grid has words; if it is a title or a header, remove it");
    }
  }

  private static boolean isText(Grid.Cell cell) {
    return cell.value() instanceof Datum.Text;
  }

  private static boolean isLongText(Grid.Cell cell) {
    String text = cell.value().text();
    return isText(cell) && text.codePoints().filter(Character::isLetterOrDigit).count() > 1;
  }
}
