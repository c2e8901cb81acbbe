package dev.riddle.solver.dimacs;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Cnf;
import java.io.IOException;

/** Writes DIMACS CNF: comments, then the header, then the clauses. */
public final class DimacsWriter {
  private static final int CLAUSES_BETWEEN_POLLS = 4096;

  private final Appendable out;
  private final StringBuilder line = new StringBuilder();

  /** Each line is one call of {@code out}, which should be buffered. */
  public DimacsWriter(Appendable out) {
    this.out = out;
  }

  /** Text with line breaks becomes several comment lines. */
  public void comment(String text) throws IOException {
    for (String part : text.split("\\R", -1)) {
      out.append(part.isEmpty() ? "c\n" : "c " + part + "\n");
    }
  }

  public void header(int variables, long clauses) throws IOException {
    out.append("p cnf " + variables + " " + clauses + "\n");
  }

  public void clause(int[] literals, int length) throws IOException {
    line.setLength(0);
    for (int i = 0; i < length; i++) {
      line.append(literals[i]).append(' ');
    }
    out.append(line.append("0\n"));
  }

  /** Writes the header and all clauses. */
  public void formula(Cnf cnf, Budget budget) throws IOException {
    header(cnf.variableCount(), cnf.clauseCount());
    for (int i = 0; i < cnf.clauseCount(); i++) {
      if (i % CLAUSES_BETWEEN_POLLS == 0) {
        budget.check();
      }
      int[] literals = cnf.clause(i);
      clause(literals, literals.length);
    }
  }
}
