package dev.riddle.language.render.data;

import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Unknown;
import java.util.ArrayList;
import java.util.List;

/** Solutions as CSV (RFC 4180): a row for each, with a column for each unknown and each show. */
public final class SolutionCsv {
  /** A spreadsheet would run a text that starts with one of these as a formula. */
  private static final String FORMULA_STARTS = "=+-@\t\r\n";

  private final List<Unknown> unknowns;
  private final List<GroundModel.Display> displays;

  public SolutionCsv(GroundModel model) {
    this.unknowns =
        model.unknowns().stream().filter(unknown -> !unknown.declaration().aux()).toList();
    this.displays = model.displays();
  }

  /** The names of the columns, with the line end. */
  public String header() {
    List<String> cells = new ArrayList<>();
    for (Unknown unknown : unknowns) {
      cells.add(text(unknown.name()));
    }
    for (GroundModel.Display display : displays) {
      Instance show = display.instance();
      String label = show.statement().label();
      String name = label != null ? label : "show on line " + show.span().line();
      cells.add(text((name + " " + show.bindingsText()).strip()));
    }
    return line(cells);
  }

  /** One solution, with the line end. */
  public String row(Assignment solution) {
    List<String> cells = new ArrayList<>();
    for (Unknown unknown : unknowns) {
      cells.add(cell(solution.datum(unknown)));
    }
    for (GroundModel.Display display : displays) {
      cells.add(cell(display.value().apply(solution)));
    }
    return line(cells);
  }

  private static String line(List<String> cells) {
    return String.join(",", cells) + "\r\n";
  }

  private static String cell(Datum value) {
    if (value instanceof Datum.Blank) {
      return "";
    }
    return value instanceof Datum.Int ? value.text() : text(value.text());
  }

  private static String text(String text) {
    String start = text.startsWith(" ") ? text.stripLeading() : text;
    boolean formula = !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0;
    String inert = formula ? "'" + text : text;
    boolean needsQuotes = inert.chars().anyMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
    return needsQuotes ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
