package dev.riddle.language.inspect.subject;

import dev.riddle.language.render.data.NamedCnf;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.dimacs.DimacsException;
import dev.riddle.solver.dimacs.DimacsReader;
import dev.riddle.solver.dimacs.DimacsSummary;
import dev.riddle.solver.text.TextInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A DIMACS file. Comments such as {@code c 7 queen[1,7]} name its variables. */
public final class DimacsSubject implements Subject {
  private static final Pattern START = Pattern.compile("\\s*(c(\\s|$)|p\\s+cnf\\b|-?\\d)");
  private static final Pattern NAME = Pattern.compile("c\\s+(\\d{1,9})\\s+(\\S+)");

  private final Source source;
  private final Cnf formula = new Cnf();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final IntList clauseLines = new IntList();
  private boolean insideClause;

  /** Throws a {@link ModelException} at a fault in the text. */
  public DimacsSubject(Source source, Budget budget) {
    this.source = source;
    readClauses(budget);
    for (int line = 1; line <= source.lineCount(); line++) {
      scan(line);
    }
    // Elsewhere, such a comment is more likely a remark like "c 20 variables".
    if (!names.containsKey(1) && !source.text().contains(NamedCnf.NAMES_FOLLOW)) {
      names.clear();
    }
  }

  /** Whether the text starts as DIMACS does, which no model can. */
  public static boolean recognizes(Source source) {
    return START.matcher(source.text()).lookingAt();
  }

  private void readClauses(Budget budget) {
    byte[] bytes = source.text().getBytes(StandardCharsets.UTF_8);
    try {
      DimacsSummary summary = DimacsReader.read(new ByteArrayInputStream(bytes), formula, budget);
      for (DimacsSummary.Warning warning : summary.warnings()) {
        warnings.add(Diagnostic.warning(spanAt(warning.line(), 1), warning.message()));
      }
    } catch (DimacsException fault) {
      throw new ModelException(
          spanAt(fault.line(), fault.column()), String.valueOf(fault.getMessage()));
    } catch (IOException noText) {
      throw new ModelException(spanAt(1, 1), TextInput.reason(noText));
    }
  }

  private Span spanAt(long line, long column) {
    int within = (int) Math.max(1, Math.min(line, source.lineCount()));
    int offset = (int) Math.max(0, Math.min(column - 1, source.lineText(within).length()));
    int start = source.lineStart(within) + offset;
    return new Span(source, start, start);
  }

  /** Notes a name, or the clauses that start on this line. The text is known to be well formed. */
  private void scan(int line) {
    String text = source.lineText(line).replace('\u00A0', ' ').strip();
    Matcher name = NAME.matcher(text);
    if (name.matches()) {
      names.putIfAbsent(Integer.valueOf(name.group(1)), name.group(2));
    }
    StringTokenizer words = new StringTokenizer(text);
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      if (Character.isLetter(word.charAt(0))) {
        return;
      }
      if (!insideClause) {
        clauseLines.add(line);
      }
      insideClause = word.chars().anyMatch(c -> c >= '1' && c <= '9');
    }
  }

  public List<Diagnostic> warnings() {
    return warnings;
  }

  @Override
  public Cnf formula() {
    return formula;
  }

  @Override
  public String nameOf(int literal) {
    int variable = Math.abs(literal);
    String name = names.getOrDefault(variable, (names.isEmpty() ? "x" : "#") + variable);
    if (literal > 0) {
      return name;
    }
    if (name.contains(">=")) {
      return name.replace(">=", "<");
    }
    return name.matches("[^<>!=]+=[^=]+") ? name.replace('=', '≠') : "¬" + name;
  }

  @Override
  public Place placeOf(int clause) {
    return new Place(clauseLines.get(clause), "clause " + (clause + 1));
  }
}
