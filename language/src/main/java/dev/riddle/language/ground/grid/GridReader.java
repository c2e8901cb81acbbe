package dev.riddle.language.ground.grid;

import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.model.Datum;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a grid, or says which row keeps it from being one. */
public final class GridReader {
  private static final int MOST_TITLE_LINES = 3;
  private static final int STEPS_PER_CHARACTER = 8;
  private static final int STEPS_PER_CELL = 20;

  /** The first line by which a file tells Excel its separator. */
  private static final Pattern SEPARATOR_HINT = Pattern.compile("sep=[,;\t]\\R");

  private final List<Span> lines;
  private final Separator separator;
  private final Context context;

  private GridReader(List<Span> lines, Context context) {
    this.lines = lines;
    this.separator =
        Separator.of(lines.stream().filter(line -> !Lines.looksLikeRuler(line)).toList());
    this.context = context;
  }

  /** Reads the text between the quotes of a literal. */
  public static Grid literal(Span content, Context context) {
    context.spend((long) STEPS_PER_CHARACTER * (content.end() - content.start()));
    return new Grid(rowsOrTitleError(Lines.unindented(content), context));
  }

  /** Reads a file. Its leading tabs are empty cells, as a spreadsheet means them. */
  public static Grid file(Source source, Context context) {
    context.spend((long) STEPS_PER_CHARACTER * source.text().length());
    Matcher hint = SEPARATOR_HINT.matcher(source.text());
    Span content = new Span(source, hint.lookingAt() ? hint.end() : 0, source.text().length());
    List<List<Grid.Cell>> rows = rowsOrTitleError(Lines.of(content), context);
    if (rows.isEmpty()) {
      throw new Failure(new Span(source, 0, 0), "this file holds no rows of a grid");
    }
    Titles.checkFirstRow(rows, context);
    return new Grid(rows);
  }

  private static List<List<Grid.Cell>> rowsOrTitleError(List<Span> lines, Context context) {
    try {
      return new GridReader(lines, context).rows();
    } catch (Failure failure) {
      for (int count = 1; count <= MOST_TITLE_LINES && count < lines.size(); count++) {
        if (isTitled(lines.subList(0, count), lines.subList(count, lines.size()), context)) {
          throw Titles.error(Lines.trimmed(lines.get(0)));
        }
      }
      throw failure;
    }
  }

  private static boolean isTitled(List<Span> head, List<Span> rest, Context context) {
    try {
      List<List<Grid.Cell>> rows = new GridReader(rest, context).rows();
      return !rows.isEmpty() && Titles.couldBeTitle(head, rows);
    } catch (Failure stillNoGrid) {
      return false;
    }
  }

  private List<List<Grid.Cell>> rows() {
    List<List<Span>> texts = cellTexts();
    int width = commonestWidth(texts);
    List<List<Grid.Cell>> rows = new ArrayList<>();
    for (List<Span> cells : texts) {
      int number = rows.size() + 1;
      rows.add(row(cells, number));
      if (cells.size() != width) {
        throw new Failure(
            cells.get(0).through(cells.get(cells.size() - 1)),
            "row "
                + number
                + " of the grid has "
                + Wording.count(cells.size(), "cell")
                + ", but "
                + (texts.size() == 2 ? "the other row has " : "other rows have ")
                + width);
      }
    }
    return List.copyOf(rows);
  }

  /** The cells of each line that is a row. A full row of dashes is one if others have dashes. */
  private List<List<Span>> cellTexts() {
    List<List<Span>> sure = new ArrayList<>();
    for (Span line : lines) {
      if (isSurelyRow(line)) {
        sure.add(separator.split(line));
      }
    }
    if (sure.stream().flatMap(List::stream).noneMatch(GridReader::isDash)) {
      return sure;
    }
    int width = commonestWidth(sure);
    List<List<Span>> rows = new ArrayList<>();
    for (Span line : lines) {
      List<Span> cells = separator.split(line);
      if (isSurelyRow(line)
          || (cells.size() == width && cells.stream().allMatch(GridReader::isDash))) {
        rows.add(cells);
      }
    }
    return rows;
  }

  private boolean isSurelyRow(Span line) {
    return Lines.isEmpty(line) ? separator == Separator.TAB : !Lines.looksLikeRuler(line);
  }

  private static boolean isDash(Span cell) {
    return cell.text().equals("-");
  }

  /** Of equally common widths, the first to get that far wins. */
  private static int commonestWidth(List<List<Span>> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int commonest = 0;
    int most = 0;
    for (List<Span> row : rows) {
      int count = counts.merge(row.size(), 1, Integer::sum);
      if (count > most) {
        commonest = row.size();
        most = count;
      }
    }
    return commonest;
  }

  private List<Grid.Cell> row(List<Span> texts, int number) {
    context.spend((long) STEPS_PER_CELL * texts.size());
    List<Grid.Cell> cells = new ArrayList<>(texts.size());
    for (Span text : texts) {
      Datum value = CellText.read(text, separator, context);
      if (value == null) {
        throw new Failure(
            text,
            "row "
                + number
                + " of the grid has the cell '"
                + Wording.shortened(text.text())
                + "', which is no integer, word, single sign or blank; "
                + separatorAdvice());
      }
      cells.add(new Grid.Cell(value, text));
    }
    return List.copyOf(cells);
  }

  private String separatorAdvice() {
    if (separator.isDelimiter()) {
      String name = separator.name().toLowerCase(Locale.ROOT);
      return "the cells of this grid are separated by " + name + "s";
    }
    return "this grid has spaces between cells, so put one between all of them, or use none";
  }
}
