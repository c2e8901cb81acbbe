package dev.riddle.language.inspect.compare;

import dev.riddle.language.compile.Size;
import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.render.text.Style;
import dev.riddle.solver.encode.Encoding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Comparisons for a terminal. */
public final class CompareText {
  private static final int BAR_WIDTH = 12;
  private static final String EIGHTHS = "▏▎▍▌▋▊▉";
  private static final int CLAUSE_WIDTH = 48;

  private CompareText() {}

  /** A line for each row, with bars after two of the figures, and then the notes. */
  public static List<String> table(List<Row> rows, Style style) {
    List<List<String>> cells = new ArrayList<>();
    boolean encodings = rows.get(0).alternative() != null;
    List<String> header = new ArrayList<>(List.of(encodings ? "using" : "heuristic"));
    for (Measure measure : Measure.values()) {
      header.add(measure.title());
      if (Measure.chartedFor(rows).contains(measure)) {
        header.add("");
      }
    }
    cells.add(header);
    rows.forEach(row -> cells.add(cellsOf(row, rows)));
    List<String> lines =
        Columns.align(cells, 2, column -> column > 0 && !header.get(column).isEmpty());
    lines.set(0, style.bold(lines.get(0)));
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).effort() == null) {
        lines.set(i + 1, lines.get(i + 1) + "  " + style.notable(excuse(rows.get(i))));
      }
    }
    List<String> notes = notes(rows);
    if (!notes.isEmpty()) {
      lines.add("");
      notes.forEach(note -> lines.add(Glyphs.printable(note)));
    }
    return lines;
  }

  private static List<String> cellsOf(Row row, List<Row> rows) {
    List<String> cells = new ArrayList<>(List.of(label(row)));
    for (Measure measure : Measure.values()) {
      cells.add(measure.textOf(row));
      if (Measure.chartedFor(rows).contains(measure)) {
        cells.add(bar(measure.bar(row, rows, 8 * BAR_WIDTH)));
      }
    }
    return cells;
  }

  static String label(Row row) {
    return row.alternative() != null && row.alternative().inUse() ? row.name() + " *" : row.name();
  }

  /** Why a row has no run. */
  static String excuse(Row row) {
    return row.refusal() != null ? "over the limit" : "out of time";
  }

  private static String bar(int eighths) {
    return "█".repeat(eighths / 8) + (eighths % 8 == 0 ? "" : EIGHTHS.charAt(eighths % 8 - 1));
  }

  private static List<String> notes(List<Row> rows) {
    List<String> notes = new ArrayList<>();
    Map<String, List<String>> namesByKinds = new LinkedHashMap<>();
    for (Row row : rows) {
      Alternative alternative = row.alternative();
      if (alternative != null && alternative.encoding() != Encoding.AUTO) {
        alternative
            .kinds()
            .forEach(
                kind ->
                    namesByKinds
                        .computeIfAbsent(kind.title(), k -> new ArrayList<>())
                        .add(label(row)));
      }
    }
    namesByKinds.forEach((kind, names) -> notes.add(kind + ": " + String.join(", ", names)));
    if (rows.size() == 1) {
      notes.add("There is no choice of encoding here: these are plain clauses.");
    }
    if (rows.stream().anyMatch(row -> !label(row).equals(row.name()))) {
      notes.add("* in use now");
    }
    if (rows.stream().anyMatch(row -> row.effort() != null && row.timedOut())) {
      notes.add("> given up at the time limit");
    }
    rows.stream()
        .filter(row -> row.refusal() != null)
        .forEach(row -> notes.add(row.name() + ", " + row.refusal()));
    return notes;
  }

  /** A column for each form: its size, and then its clauses. */
  public static List<String> forms(List<Form> forms, Style style) {
    List<List<String>> columns = forms.stream().map(CompareText::column).toList();
    int height = columns.stream().mapToInt(List::size).max().orElse(0);
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < height; i++) {
      int line = i;
      rows.add(
          columns.stream().map(column -> line < column.size() ? column.get(line) : "").toList());
    }
    List<String> lines = Columns.align(rows, 4, column -> false);
    lines.set(0, style.bold(lines.get(0)));
    for (Form form : forms) {
      if (form.refusal() != null) {
        lines.add(Glyphs.printable(form.encoding().key() + ", " + form.refusal()));
      }
    }
    return lines;
  }

  private static List<String> column(Form form) {
    List<String> cells = new ArrayList<>(List.of(form.encoding().key()));
    Size size = form.size();
    if (size == null) {
      cells.add("over the limit");
      return cells;
    }
    cells.add(String.format(Locale.ROOT, "clauses: %,d", size.clauses()));
    cells.add(String.format(Locale.ROOT, "literals: %,d", size.literals()));
    cells.add(String.format(Locale.ROOT, "new variables: %,d", size.variables()));
    cells.add("");
    form.clauses().forEach(clause -> cells.add(Glyphs.shorten(clause, CLAUSE_WIDTH)));
    if (size.clauses() > form.clauses().size()) {
      cells.add(String.format(Locale.ROOT, "… %,d more", size.clauses() - form.clauses().size()));
    }
    return cells;
  }
}
