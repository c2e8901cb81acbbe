package dev.riddle.language.analysis;

import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Progress;
import dev.riddle.solver.budget.Budget;

/** Cancels its budget at a chosen report of progress, which stops a run at a repeatable place. */
final class Fuse implements AnalysisListener {
  final Budget budget;
  private int reportsLeft;

  Fuse(Budget budget, int reports) {
    this.budget = budget;
    this.reportsLeft = reports;
  }

  @Override
  public void progress(Progress progress) {
    if (reportsLeft-- == 0) {
      budget.cancel();
    }
  }
}
