package dev.riddle.server.cli.commands;

import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.analysis.result.Progress;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.data.SolutionJson;
import dev.riddle.server.cli.run.Job;
import org.jspecify.annotations.Nullable;

/** Passes an analysis's progress on to the terminal and its better solutions into the result. */
class ProgressListener implements AnalysisListener {
  final Job job;
  final GroundModel model;
  final SolutionJson json;
  private volatile @Nullable Progress progress;
  private volatile @Nullable Optimum best;

  ProgressListener(GroundModel model, Job job) {
    this.job = job;
    this.model = model;
    this.json = new SolutionJson(model);
    job.activity(this::describe);
  }

  @Override
  public final void progress(Progress latest) {
    progress = latest;
  }

  @Override
  public void improved(Optimum optimum) {
    best = optimum;
    job.result().addProperty("status", "satisfiable");
    Objectives.record(optimum, job);
    if (job.json()) {
      job.print(json.progressLine(optimum) + "\n");
    }
  }

  String describe() {
    Progress latest = progress;
    Optimum optimum = best;
    String objective = optimum == null ? "" : "; best so far " + optimum.objective();
    if (latest == null) {
      return "solving" + objective;
    }
    String total = latest.total() > 0 ? " of " + Words.number(latest.total()) : "";
    String count =
        latest.done() > 0 || latest.total() > 0 ? ", " + Words.number(latest.done()) + total : "";
    return latest.activity() + count + objective;
  }
}
