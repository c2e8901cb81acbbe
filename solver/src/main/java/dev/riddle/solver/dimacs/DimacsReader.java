package dev.riddle.solver.dimacs;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import dev.riddle.solver.cnf.ClauseSink;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.dimacs.DimacsSummary.Warning;
import dev.riddle.solver.text.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads DIMACS CNF as it is found: packed or not, in any common encoding, with comments anywhere,
 * clauses laid out in any way, and with or without SATLIB's closing {@code %} or the last 0.
 */
public final class DimacsReader {
  private static final String HEADER_FORM = "'p cnf VARIABLES CLAUSES'";

  private record Header(long line, int variables, long clauses) {}

  private final Words words;
  private final ClauseSink sink;
  private final long variableLimit;
  private final long clauseLimit;
  private final IntList clause = new IntList();
  private final List<Warning> warnings = new ArrayList<>();
  private @Nullable Header header;
  private int variables;
  private long clauses;
  private long firstUndeclaredLine;

  private DimacsReader(Words words, ClauseSink sink, Budget budget) {
    this.words = words;
    this.sink = sink;
    variableLimit = Math.min(budget.limit(Limit.VARIABLES), Integer.MAX_VALUE);
    clauseLimit = budget.limit(Limit.CLAUSES);
  }

  /** Reads a file as {@link #read(InputStream, ClauseSink, Budget)} does. */
  public static DimacsSummary read(Path file, ClauseSink sink, Budget budget) throws IOException {
    try (InputStream in = TextInput.open(file)) {
      return read(in, sink, budget);
    }
  }

  /**
   * Writes the formula to a sink that has no variables yet, and leaves the stream open.
   *
   * @throws DimacsException at a fault in the text, or where it passes a limit of the budget
   * @throws IOException of another kind if the input is not text at all
   * @throws dev.riddle.solver.budget.StoppedException if the budget runs out
   */
  public static DimacsSummary read(InputStream in, ClauseSink sink, Budget budget)
      throws IOException {
    return new DimacsReader(new Words(TextInput.stream(in), budget), sink, budget).readAll();
  }

  private DimacsSummary readAll() throws DimacsException {
    while (advancePastComments()) {
      if (words.isNumber()) {
        readLiteral();
      } else if (words.text().equalsIgnoreCase("p")) {
        readHeader();
      } else if (words.text().equals("%")) {
        readTrailer();
        break;
      } else {
        throw strayWord();
      }
    }
    if (!clause.isEmpty()) {
      endClause();
    }
    compareWithHeader();
    return new DimacsSummary(variables, clauses, List.copyOf(warnings));
  }

  private boolean advancePastComments() throws DimacsException {
    while (words.advance()) {
      boolean marked = words.firstCharacter() == 'c' || words.firstCharacter() == 'C';
      if (!marked || !(words.startsLine() || words.isOneCharacter())) {
        return true;
      }
      words.skipRestOfLine();
    }
    return false;
  }

  private void readLiteral() throws DimacsException {
    if (header != null && words.line() == header.line) {
      throw words.error("the header has a number too many: it should read " + HEADER_FORM);
    }
    long variable = words.magnitude();
    boolean negative = words.firstCharacter() == '-';
    if (variable == 0) {
      if (negative) {
        throw words.error("-0 is not a literal: variables count from 1, and 0 ends a clause");
      }
      endClause();
      return;
    }
    if (variable > variables) {
      if (variable > variableLimit) {
        String number = words.text().replace("-", "");
        throw pastLimit(Limit.VARIABLES, variableLimit, "the variable " + number + " is too high");
      }
      firstUndeclaredLine = firstUndeclaredLine == 0 ? words.line() : firstUndeclaredLine;
      makeVariables((int) variable);
    }
    if (clause.size() >= variableLimit) {
      throw pastLimit(Limit.VARIABLES, variableLimit, "this clause has too many literals");
    }
    clause.add((int) (negative ? -variable : variable));
  }

  private void makeVariables(int count) {
    for (; variables < count; variables++) {
      sink.newVariable();
    }
  }

  private void endClause() throws DimacsException {
    if (clauses >= clauseLimit) {
      throw pastLimit(Limit.CLAUSES, clauseLimit, "the file has too many clauses");
    }
    if (clause.isEmpty() && header != null && clauses == header.clauses) {
      warn(words.line(), "this 0 is an empty clause, which no assignment satisfies");
    }
    sink.addClause(clause.backingArray(), clause.size());
    clause.clear();
    clauses++;
  }

  private void readHeader() throws DimacsException {
    if (header != null) {
      throw words.error("a second header; the first is on line " + header.line);
    }
    if (clauses > 0 || !clause.isEmpty()) {
      throw words.error("the header must come before the clauses");
    }
    long line = words.line();
    advanceInHeader();
    if (!words.text().equalsIgnoreCase("cnf")) {
      throw words.error("the format is '" + words.text() + "', but only 'cnf' can be read");
    }
    int declaredVariables = (int) readCount(Limit.VARIABLES, variableLimit);
    header = new Header(line, declaredVariables, readCount(Limit.CLAUSES, clauseLimit));
    makeVariables(declaredVariables);
  }

  private void advanceInHeader() throws DimacsException {
    DimacsException incomplete =
        words.error("the header ends early: it should read " + HEADER_FORM);
    if (!words.advance() || words.startsLine()) {
      throw incomplete;
    }
  }

  private long readCount(Limit limit, long allowed) throws DimacsException {
    advanceInHeader();
    if (!words.isNumber() || words.firstCharacter() == '-') {
      throw words.error("expected the number of " + limit.key() + ", not '" + words.text() + "'");
    }
    if (words.magnitude() > allowed) {
      throw pastLimit(limit, allowed, "the header declares " + words.text() + " " + limit.key());
    }
    return words.magnitude();
  }

  /** SATLIB's files end with a line "%" and a line "0", which is not an empty clause. */
  private void readTrailer() throws DimacsException {
    long line = words.line();
    while (advancePastComments()) {
      if (!words.isNumber() || words.magnitude() != 0) {
        throw words.error(
            "'" + words.text() + "' comes after the % that ends the formula on line " + line);
      }
    }
  }

  private DimacsException strayWord() {
    String word = words.text();
    String advice = words.startsLine() ? "; a comment starts with c" : "";
    if (words.startsLine() && word.matches("x-?[0-9]*")) {
      advice = "; XOR clauses cannot be read";
    } else if (words.startsLine() && word.matches("[ae]")) {
      advice = "; quantifiers (QDIMACS) cannot be read";
    }
    return words.error("expected a literal, such as 3 or -7, not '" + word + "'" + advice);
  }

  private DimacsException pastLimit(Limit limit, long allowed, String need) {
    return words.error(
        String.valueOf(new LimitExceededException(limit, allowed, need).getMessage()));
  }

  private void compareWithHeader() throws DimacsException {
    if (header == null) {
      if (clauses == 0) {
        throw words.error("there is no formula: neither a header " + HEADER_FORM + " nor a clause");
      }
      warn(1, "there is no header " + HEADER_FORM);
      return;
    }
    if (variables > header.variables) {
      warn(firstUndeclaredLine, disagreement(header.variables, "variable", variables));
    }
    if (clauses != header.clauses) {
      warn(header.line, disagreement(header.clauses, "clause", clauses));
    }
  }

  private static String disagreement(long declared, String noun, long found) {
    String plural = declared == 1 ? "" : "s";
    return "the header declares " + declared + " " + noun + plural + ", but the file has " + found;
  }

  private void warn(long line, String message) {
    warnings.add(new Warning(line, message));
  }
}
