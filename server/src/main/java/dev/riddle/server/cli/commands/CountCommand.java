package dev.riddle.server.cli.commands;

import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.analysis.result.CountResult;
import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.data.ModelJson;
import dev.riddle.server.cli.run.Exit;
import dev.riddle.server.cli.run.Job;
import java.util.Locale;
import picocli.CommandLine.Command;

/** {@code riddle count}. */
@Command(
    name = "count",
    header = "Count the solutions exactly, without listing them.",
    footer = {
      "  riddle count examples/queens.riddle -D n=10",
      "  riddle count examples/sudoku.riddle --data puzzles.jsonl --timeout 5"
    })
public final class CountCommand extends AnalysisCommand {
  @Override
  protected boolean suitsParallelRuns() {
    return true;
  }

  @Override
  protected boolean printsOneLine() {
    return true;
  }

  @Override
  Answer analyze(Analyzer analyzer, GroundModel model, Job job) {
    CountResult result = analyzer.count(job.budget(), new ProgressListener(model, job));
    job.conclude(ModelJson.word(result.status()), result.solutions(), result.complete());
    Optimum optimum = result.optimum();
    Objectives.record(optimum, job);
    if (result.complete()) {
      job.say(result.solutions().toString());
    } else {
      String why = job.stopped().toLowerCase(Locale.ROOT);
      job.say("at least " + result.solutions() + " (a lower bound: " + why + ")");
    }
    if (optimum != null && !job.json()) {
      job.note(Objectives.describe(optimum, model) + " Only optimal solutions count.");
    }
    return new Answer(result.complete() ? Exit.DONE : Exit.STOPPED, result.statistics());
  }
}
