package dev.riddle.language.render.data;

import dev.riddle.language.compile.Compilation;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.compile.LiteralNames;
import dev.riddle.language.compile.Provenance;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.source.Span;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.dimacs.DimacsWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A model's clauses as DIMACS, with comments that say what each variable means. */
public final class NamedCnf {
  /** The comment that comes before the names. */
  public static final String NAMES_FOLLOW =
      "Variables that have no name below were added by an encoding.";

  private static final int POLL_INTERVAL = 4096;

  private final Cnf cnf = new Cnf();
  private final Compilation compilation;
  private final Budget budget;

  /** Compiles the model. The budget also holds for writing. */
  public NamedCnf(GroundModel model, CompileOptions options, Budget budget) {
    this.compilation = Compilation.into(cnf, model, options, budget);
    this.budget = budget;
  }

  public Compilation compilation() {
    return compilation;
  }

  public Cnf cnf() {
    return cnf;
  }

  /** The whole formula. Its {@code c p show} line tells model counters which variables count. */
  public void write(Appendable out) throws IOException {
    DimacsWriter writer = new DimacsWriter(out);
    BitSet variables = new BitSet();
    variables.set(1, cnf.variableCount() + 1);
    writeNames(writer, "Riddle model " + compilation.model().source().name(), variables);
    StringBuilder shown = new StringBuilder("p show ");
    for (int variable : compilation.projection()) {
      shown.append(variable).append(' ');
    }
    writer.comment(shown.append('0').toString());
    writer.formula(cnf, budget);
  }

  /** Only the clauses of the statement with this span. Variables keep their numbers. */
  public void writeStatement(Span statement, Appendable out) throws IOException {
    List<int[]> clauses = new ArrayList<>();
    BitSet variables = new BitSet();
    for (int i = 0; i < cnf.clauseCount(); i++) {
      poll(i);
      if (Provenance.statementOf(compilation.provenance().ownerOf(i)).equals(statement)) {
        int[] clause = cnf.clause(i);
        clauses.add(clause);
        Arrays.stream(clause).forEach(literal -> variables.set(Math.abs(literal)));
      }
    }
    DimacsWriter writer = new DimacsWriter(out);
    String title = "The statement on line " + statement.line() + " of " + statement.source().name();
    writeNames(writer, title, variables);
    writer.header(cnf.variableCount(), clauses.size());
    for (int[] clause : clauses) {
      writer.clause(clause, clause.length);
    }
  }

  private void writeNames(DimacsWriter writer, String title, BitSet variables) throws IOException {
    writer.comment(Glyphs.printable(title));
    writer.comment(NAMES_FOLLOW);
    LiteralNames names = compilation.names();
    for (int v = variables.nextSetBit(0); v >= 0; v = variables.nextSetBit(v + 1)) {
      poll(v);
      if (names.isDeclared(v)) {
        writer.comment(v + " " + names.nameOf(v));
      }
    }
  }

  private void poll(int count) {
    if (count % POLL_INTERVAL == 0) {
      budget.check();
    }
  }
}
