package dev.riddle.solver.proof;

import dev.riddle.solver.dimacs.DimacsWriter;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Writes a proof as DRAT text (Wetzler, Heule and Hunt, 2014), which checkers such as drat-trim
 * read. A failure to write is an {@link UncheckedIOException}.
 */
public final class DratWriter implements ProofSink {
  private final Appendable out;
  private final DimacsWriter clauses;

  /** The caller buffers, flushes and closes {@code out}. */
  public DratWriter(Appendable out) {
    this.out = out;
    clauses = new DimacsWriter(out);
  }

  @Override
  public void add(int[] literals, int length) {
    write("", literals, length);
  }

  @Override
  public void delete(int[] literals, int length) {
    write("d ", literals, length);
  }

  private void write(String prefix, int[] literals, int length) {
    try {
      out.append(prefix);
      clauses.clause(literals, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
