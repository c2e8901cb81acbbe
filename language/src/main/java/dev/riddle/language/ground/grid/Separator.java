package dev.riddle.language.ground.grid;

import dev.riddle.language.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What stands between the cells of a row. */
enum Separator {
  SEMICOLON(';'),
  COMMA(','),
  TAB('\t'),
  SPACE(' '),
  /** Each character is a cell. */
  NONE(' ');

  private static final List<Separator> DELIMITERS = List.of(SEMICOLON, COMMA, TAB);
  private static final Pattern CHARACTER = Pattern.compile("\\X");

  private final char sign;

  Separator(char sign) {
    this.sign = sign;
  }

  /** The separator of these rows. Of several delimiters, the one in most rows wins. */
  static Separator of(List<Span> rows) {
    Separator best = NONE;
    long most = 0;
    for (Separator delimiter : DELIMITERS) {
      long count = rows.stream().filter(delimiter::delimits).count();
      if (count > most) {
        best = delimiter;
        most = count;
      }
    }
    if (most > 0) {
      return best;
    } else if (isSparseAndTabbed(rows)) {
      return TAB;
    }
    return rows.stream().anyMatch(Separator::hasSpaceBetweenCells) ? SPACE : NONE;
  }

  /** Whether cells may be empty or quoted. */
  boolean isDelimiter() {
    return DELIMITERS.contains(this);
  }

  private boolean delimits(Span row) {
    return split(this == TAB ? Lines.trimmed(row) : row).size() > 1;
  }

  /** With one cell filled in each row, no tab stands between text, but all rows have as many. */
  private static boolean isSparseAndTabbed(List<Span> rows) {
    Set<Integer> widths = new HashSet<>();
    Set<Integer> filledColumns = new HashSet<>();
    for (Span row : rows) {
      List<Span> cells = TAB.split(row);
      widths.add(cells.size());
      int column = 0;
      while (column < cells.size() && Lines.isEmpty(cells.get(column))) {
        column++;
      }
      filledColumns.add(column);
    }
    return widths.size() == 1 && !widths.contains(1) && filledColumns.size() > 1;
  }

  private static boolean hasSpaceBetweenCells(Span row) {
    List<Span> cells = SPACE.split(row);
    for (int i = 1; i < cells.size(); i++) {
      if (!cells.get(i - 1).through(cells.get(i)).text().contains("|")) {
        return true;
      }
    }
    return false;
  }

  /** The text of each cell of a row, without the space around it. */
  List<Span> split(Span row) {
    if (isDelimiter()) {
      return delimited(row);
    }
    List<Span> words = words(row);
    if (this == SPACE) {
      return words;
    }
    List<Span> characters = new ArrayList<>();
    Matcher matcher = CHARACTER.matcher(row.source().text());
    for (Span word : words) {
      matcher.region(word.start(), word.end());
      while (matcher.find()) {
        characters.add(new Span(row.source(), matcher.start(), matcher.end()));
      }
    }
    return characters;
  }

  private static List<Span> words(Span row) {
    String text = row.source().text();
    List<Span> words = new ArrayList<>();
    int start = row.start();
    for (int at = start; at <= row.end(); at++) {
      if (at == row.end() || text.charAt(at) == '|' || Lines.isSpace(text.charAt(at))) {
        if (at > start) {
          words.add(new Span(row.source(), start, at));
        }
        start = at + 1;
      }
    }
    return words;
  }

  private List<Span> delimited(Span row) {
    String text = row.source().text();
    List<Span> cells = new ArrayList<>();
    int start = row.start();
    boolean quoted = false;
    for (int at = start; at <= row.end(); at++) {
      if (at == row.end() || (text.charAt(at) == sign && !quoted)) {
        cells.add(Lines.trimmed(new Span(row.source(), start, at)));
        start = at + 1;
      } else if (text.charAt(at) == '"') {
        quoted = !quoted;
      }
    }
    return cells;
  }
}
