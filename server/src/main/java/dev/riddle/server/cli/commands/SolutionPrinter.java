package dev.riddle.server.cli.commands;

import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.analysis.result.SolveResult;
import dev.riddle.language.analysis.result.Status;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.data.SolutionCsv;
import dev.riddle.language.render.layout.Sheet;
import dev.riddle.language.render.text.SheetText;
import dev.riddle.server.cli.run.Job;
import org.jspecify.annotations.Nullable;

/** Prints the solutions of {@code solve} as they come, and what is known at the end. */
final class SolutionPrinter extends ProgressListener {
  private final SvgOption svg;
  private final boolean numbered;
  private final @Nullable SolutionCsv csv;
  private long printed;

  SolutionPrinter(GroundModel model, Job job, SvgOption svg, boolean numbered, boolean asCsv) {
    super(model, job);
    this.svg = svg;
    this.numbered = numbered;
    this.csv = asCsv ? new SolutionCsv(model) : null;
    if (csv != null) {
      job.print(csv.header());
    }
  }

  @Override
  public boolean solution(Solution solution) {
    print(solution, numbered ? "Solution " + (printed + 1) : "");
    printed++;
    job.conclude(model.optimizes() ? "optimal" : "satisfiable", printed, false);
    return true;
  }

  @Override
  public void improved(Optimum optimum) {
    super.improved(optimum);
    if (csv == null) {
      job.say(
          job.style()
              .faint(
                  "Found a solution with "
                      + Objectives.name(model)
                      + " "
                      + optimum.objective()
                      + "."));
    }
  }

  @Override
  String describe() {
    return printed == 0 ? super.describe() : "solving, " + Words.number(printed) + " found";
  }

  private void print(Solution solution, String heading) {
    svg.add(() -> Sheet.of(model, solution.values()));
    if (job.json()) {
      job.print(json.line("solution", solution) + "\n");
    } else if (csv != null) {
      job.print(csv.row(solution.values()));
    } else {
      String text = SheetText.render(Sheet.of(model, solution.values()), job.style());
      String body = text.isEmpty() ? "The model has a solution, but nothing to show.\n" : text;
      job.print(heading.isEmpty() ? body : job.style().faint(heading) + "\n" + body);
      Objectives.sayGivenUp(solution, job);
      job.print(heading.isEmpty() ? "" : "\n");
    }
  }

  void summarize(SolveResult result) {
    Optimum optimum = result.optimum();
    if (optimum != null && printed == 0) {
      printBest(optimum.best());
    }
    if (optimum != null) {
      job.remark(Objectives.describe(optimum, model));
    }
    String found = Words.count(printed, model.optimizes() ? "optimal solution" : "solution");
    if (result.stopped()) {
      job.remark(job.style().notable(job.stopped() + whatIsKnown(found, optimum != null)));
    } else if (result.status() == Status.UNSATISFIABLE) {
      job.remark(job.style().bad("No solution.") + " `riddle check` shows why.");
    } else if (numbered) {
      job.remark(found + (result.complete() ? " in all." : "; there may be more."));
    }
  }

  /** JSON has had it as progress, and a row of CSV could not say that it is unproved. */
  private void printBest(Solution best) {
    if (job.json() || csv != null) {
      svg.add(() -> Sheet.of(model, best.values()));
    } else {
      print(best, "");
    }
  }

  private String whatIsKnown(String found, boolean hasBest) {
    if (printed > 0) {
      return " after " + found + "; there may be more.";
    }
    return hasBest ? "." : "; it is unknown whether there is a solution.";
  }
}
