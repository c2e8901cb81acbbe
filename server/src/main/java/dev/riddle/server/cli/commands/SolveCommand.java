package dev.riddle.server.cli.commands;

import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.analysis.result.SolveResult;
import dev.riddle.language.analysis.result.Status;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.data.ModelJson;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.server.cli.run.Exit;
import dev.riddle.server.cli.run.Job;
import dev.riddle.server.cli.run.Session;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code riddle solve}. */
@Command(
    name = "solve",
    header = "Find one solution, several or all; with an objective, the best.",
    footer = {
      "  riddle solve examples/einstein.riddle",
      "  riddle solve examples/queens.riddle -D n=6 --all --svg queens.svg",
      "  riddle solve examples/sudoku.riddle -D givens=@puzzle.csv --json"
    })
public final class SolveCommand extends DrawingCommand {
  /** A longer list is streamed, rather than held back until its line's turn in a batch. */
  private static final int MOST_HELD_BACK = 10;

  @Option(
      names = {"-a", "--all"},
      description = "Print every solution, each as it is found.")
  private boolean all;

  @Option(names = "-n", paramLabel = "N", description = "Print up to N solutions.")
  private @Nullable Long most;

  @Option(names = "--csv", description = "Print CSV, with a row for each solution.")
  private boolean csv;

  @Override
  protected void prepare(Session session) {
    if (all && most != null) {
      throw new Refusal("give either --all or -n, not both");
    }
    if (most != null && most < 1) {
      throw new Refusal("-n takes a positive number; --all prints every solution");
    }
    if (csv && session.options().json()) {
      throw new Refusal("give either --csv or --json, not both");
    }
    super.prepare(session);
  }

  @Override
  protected void prepareJob(Job job) {
    if (csv) {
      job.reserveOutput();
    }
  }

  @Override
  protected void prepareBatch() {
    if (csv) {
      throw new Refusal("--csv is for a single run; use --json with a .jsonl file");
    }
  }

  @Override
  protected boolean suitsParallelRuns() {
    return super.suitsParallelRuns() && !all && (most == null || most <= MOST_HELD_BACK);
  }

  private boolean lists() {
    return all || most != null;
  }

  @Override
  Answer analyze(Analyzer analyzer, GroundModel model, Job job) {
    SolutionPrinter printer = new SolutionPrinter(model, job, svg, lists(), csv);
    long limit = all ? Long.MAX_VALUE : Objects.requireNonNullElse(most, 1L);
    SolveResult result = analyzer.solve(limit, job.budget(), printer);
    job.conclude(ModelJson.word(result.status()), result.solutions(), result.complete());
    Objectives.record(result.optimum(), job);
    printer.summarize(result);
    if (result.stopped()) {
      return new Answer(Exit.STOPPED, result.statistics());
    }
    return new Answer(
        result.status() == Status.UNSATISFIABLE ? Exit.NO : Exit.DONE, result.statistics());
  }
}
