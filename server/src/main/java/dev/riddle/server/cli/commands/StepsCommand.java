package dev.riddle.server.cli.commands;

import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.analysis.result.Status;
import dev.riddle.language.analysis.result.Step;
import dev.riddle.language.analysis.result.StepsResult;
import dev.riddle.language.analysis.result.Verdict;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.data.ModelJson;
import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.render.layout.Sheet;
import dev.riddle.server.cli.run.Exit;
import dev.riddle.server.cli.run.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import picocli.CommandLine.Command;

/** {@code riddle steps}. */
@Command(
    name = "steps",
    header = "Solve step by step, as a person would.",
    footer = {"  riddle steps examples/einstein.riddle"})
public final class StepsCommand extends DrawingCommand {
  @Override
  protected boolean suitsParallelRuns() {
    return false;
  }

  @Override
  Answer analyze(Analyzer analyzer, GroundModel model, Job job) {
    job.report(Analyzer.objectiveIgnored(model, "steps"));
    List<Fact> known = new ArrayList<>();
    ProgressListener listener =
        new ProgressListener(model, job) {
          @Override
          public void step(Step step) {
            known.addAll(step.facts());
            job.emit(ModelJson.step(step));
            job.say(
                job.style().faint(step.number() + ".") + " " + Glyphs.printable(step.sentence()));
          }
        };
    StepsResult result = analyzer.steps(job.budget(), listener);
    CheckJson.recordVerdict(result.verdict(), result.status(), job);
    job.result().addProperty("steps", result.steps());
    if (result.status() == Status.UNSATISFIABLE) {
      job.say(
          job.style().bad("No solution,") + " so there are no steps. `riddle check` shows why.");
    } else {
      showEnd(result, known, model, job);
    }
    sayDifficulty(result, job);
    if (!result.complete()) {
      CheckJson.markUnfinished("steps", job);
      job.say(job.style().notable(job.stopped() + "; more may follow."));
    } else if (result.verdict() == Verdict.MULTIPLE) {
      job.say("Nothing more is forced: the model has multiple solutions.");
    }
    return new Answer(result.complete() ? Exit.DONE : Exit.STOPPED, result.statistics());
  }

  private void showEnd(StepsResult result, List<Fact> known, GroundModel model, Job job) {
    Solution solution =
        result.complete() && result.verdict() == Verdict.UNIQUE ? result.solution() : null;
    Supplier<Sheet> end =
        () ->
            solution != null
                ? Sheet.of(model, solution.values())
                : Sheet.ofFacts(model, known, List.of());
    svg.add(end);
    if (!known.isEmpty()) {
      job.say("");
      Words.show(end, job);
      job.say("");
    }
  }

  private static void sayDifficulty(StepsResult result, Job job) {
    Step hardest = result.hardest();
    if (hardest == null) {
      return;
    }
    job.result().addProperty("difficulty", hardest.size());
    job.say(
        String.format(
            Locale.ROOT,
            "%s. Difficulty %d: the hardest is step %d, which uses %s and %s.",
            Words.count(result.steps(), "step"),
            hardest.size(),
            hardest.number(),
            Words.count(hardest.because().size(), "statement"),
            Words.count(hardest.given().size(), "earlier fact")));
  }
}
