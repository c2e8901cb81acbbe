package dev.riddle.server.cli.run;

import dev.riddle.server.cli.console.FileNames;
import dev.riddle.server.cli.console.Message;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.dimacs.DimacsException;
import dev.riddle.solver.dimacs.DimacsReader;
import dev.riddle.solver.dimacs.DimacsSummary;
import java.io.IOException;
import java.io.InputStream;

/** Reads a DIMACS file for a command. */
public final class DimacsInput {
  private DimacsInput() {}

  /** Reports warnings to the job, and throws a {@link Refusal} for an error. */
  public static Cnf read(String name, Session session, Job job) {
    String shown = FileNames.shown(name);
    job.activity(() -> "reading the formula");
    Cnf cnf = new Cnf();
    try (InputStream in = session.open(name, job.budget())) {
      DimacsSummary summary = DimacsReader.read(in, cnf, job.budget());
      for (DimacsSummary.Warning warning : summary.warnings()) {
        job.report(Message.warning(warning.message()).at(shown, warning.line(), 1));
      }
      return cnf;
    } catch (DimacsException e) {
      String advice =
          FileNames.hasExtension(name, "riddle") ? "; for a model, use `riddle solve`" : "";
      throw new Refusal(Message.error(e.getMessage() + advice).at(shown, e.line(), e.column()));
    } catch (IOException e) {
      throw Refusal.reading(shown, e);
    }
  }
}
