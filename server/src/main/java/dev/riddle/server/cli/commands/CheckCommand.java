package dev.riddle.server.cli.commands;

import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.analysis.result.CheckResult;
import dev.riddle.language.analysis.result.Proof;
import dev.riddle.language.analysis.result.Verdict;
import dev.riddle.language.model.GroundModel;
import dev.riddle.server.cli.run.Exit;
import dev.riddle.server.cli.run.Job;
import picocli.CommandLine.Command;

/** {@code riddle check}. */
@Command(
    name = "check",
    header = "Say whether the solution is unique, what conflicts, and which hints are spare.",
    footer = {
      "  riddle check examples/einstein.riddle",
      "  riddle check examples/bit-tricks.riddle --json"
    })
public final class CheckCommand extends DrawingCommand {
  @Override
  protected void prepareJob(Job job) {
    job.result().addProperty("verdict", "unknown");
  }

  @Override
  Answer analyze(Analyzer analyzer, GroundModel model, Job job) {
    ProgressListener listener = new ProgressListener(model, job);
    CheckResult result = analyzer.check(job.budget(), listener);
    CheckJson.record(result, listener.json, job);
    if (!job.json()) {
      new CheckText(result, model, job).say();
    }
    for (int i = 0; i < result.solutions().size(); i++) {
      int index = i;
      svg.add(() -> CheckText.sheet(model, result.solutions(), index));
    }
    if (!result.complete()) {
      job.say(job.style().notable(job.stopped() + "; the check is not finished."));
      return new Answer(Exit.STOPPED, result.statistics());
    }
    boolean refuted =
        result.proofs().stream().anyMatch(proof -> proof.answer() == Proof.Answer.REFUTED);
    boolean failed = refuted || result.verdict() == Verdict.NONE;
    return new Answer(failed ? Exit.NO : Exit.DONE, result.statistics());
  }
}
