package dev.riddle.server.cli.inspect;

import dev.riddle.language.inspect.compare.CompareJson;
import dev.riddle.language.inspect.compare.CompareSvg;
import dev.riddle.language.inspect.compare.CompareText;
import dev.riddle.language.inspect.compare.Comparison;
import dev.riddle.language.inspect.compare.Encodable;
import dev.riddle.language.inspect.compare.Form;
import dev.riddle.language.inspect.compare.Row;
import dev.riddle.language.inspect.subject.DimacsSubject;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.source.Span;
import dev.riddle.server.cli.console.FileNames;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.server.cli.run.Destination;
import dev.riddle.server.cli.run.EngineOptions;
import dev.riddle.server.cli.run.Exit;
import dev.riddle.server.cli.run.Job;
import dev.riddle.server.cli.run.Session;
import dev.riddle.solver.engine.SearchOptions;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code riddle compare}. */
@Command(
    name = "compare",
    header = "Compare the size and the solving time under each encoding that applies.",
    footer = {
      "  riddle compare examples/queens.riddle -D n=30 --svg chart.svg",
      "  riddle compare examples/queens.riddle --heuristics --all",
      "  riddle compare examples/knights-and-knaves.riddle --forms"
    })
public final class CompareCommand extends InspectCommand {
  private static final int CLAUSES_LISTED = 40;

  @Option(
      names = "--statement",
      paramLabel = "WHICH",
      description = "Only the statement with this label, or on this line.")
  private @Nullable String statement;

  @Option(
      names = "--heuristics",
      description = "Compare the heuristics instead; a DIMACS file will do too.")
  private boolean heuristics;

  @Option(
      names = "--forms",
      description = "Show the multiplied-out, Tseitin and Plaisted-Greenbaum forms instead.")
  private boolean forms;

  @Option(names = "--all", description = "Time the search for all solutions, not for one.")
  private boolean all;

  @Option(
      names = "--each",
      paramLabel = "SECONDS",
      description = "Give up one run after this time: 10 unless given.")
  private double each = 10;

  @Option(names = "--svg", paramLabel = "FILE", description = "Also draw the bar chart.")
  private @Nullable String svg;

  @Override
  List<String> outputs() {
    return Stream.ofNullable(svg).toList();
  }

  @Override
  protected void prepare(Session session) {
    super.prepare(session);
    if (heuristics && (forms || statement != null)) {
      throw new Refusal(
          "--heuristics is about the whole search, so it cannot go with --forms or --statement");
    }
    if (forms && (all || svg != null)) {
      throw new Refusal("--forms solves and draws nothing, so it cannot go with --all or --svg");
    }
    if (Double.isNaN(each) || each <= 0) {
      throw new Refusal("--each takes seconds above 0, such as 10 or 0.5");
    }
  }

  @Override
  protected int run(GroundModel model, Job job) {
    job.activity(() -> "comparing");
    String which = statement;
    Span chosen =
        which == null ? null : EngineOptions.refusing(() -> Encodable.named(model, which).span());
    if (forms) {
      return showForms(model, chosen, job);
    }
    if (heuristics) {
      return show(
          comparison(true).heuristics(model, compileOptions(), job.budget()), "Heuristics", job);
    }
    List<Row> rows = comparison(false).encodings(model, compileOptions(), chosen, job.budget());
    return show(
        rows,
        chosen == null ? "Encodings" : "Encodings of the statement on line " + chosen.line(),
        job);
  }

  @Override
  int run(DimacsSubject formula, Job job) {
    if (forms || all || statement != null) {
      throw new Refusal("--forms, --all and --statement are for a model, but this is DIMACS");
    }
    job.activity(() -> "comparing");
    return show(comparison(true).heuristics(formula.formula(), job.budget()), "Heuristics", job);
  }

  private Comparison comparison(boolean ofHeuristics) {
    if (ofHeuristics) {
      EngineOptions.refusing(() -> engine().withHeuristic(SearchOptions.Heuristic.VSIDS));
    }
    return new Comparison(
        engine(), all ? Long.MAX_VALUE : 1, Duration.ofNanos((long) (each * 1e9)));
  }

  private int show(List<Row> rows, String subject, Job job) {
    String title = subject + ": " + FileNames.shown(file());
    job.remark(Glyphs.printable(title));
    CompareText.table(rows, job.style()).forEach(job::remark);
    rows.forEach(row -> job.emit(CompareJson.row(row)));
    conclude(CompareJson.result(rows), job);
    if (svg != null) {
      Destination.write(svg, CompareSvg.render(title, rows), job);
    }
    if (job.budget().isSpent() && rows.stream().anyMatch(Row::timedOut)) {
      job.remark(job.stopped() + ".");
      return Exit.STOPPED;
    }
    return Exit.DONE;
  }

  private int showForms(GroundModel model, @Nullable Span chosen, Job job) {
    List<Form> found = Form.allOf(model, compileOptions(), chosen, CLAUSES_LISTED, job.budget());
    CompareText.forms(found, job.style()).forEach(job::remark);
    found.forEach(form -> job.emit(CompareJson.form(form)));
    job.result().addProperty("complete", true);
    return Exit.DONE;
  }
}
