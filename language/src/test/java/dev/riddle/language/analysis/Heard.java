package dev.riddle.language.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.analysis.result.Step;
import dev.riddle.language.analysis.result.StepsResult;
import dev.riddle.solver.budget.Budget;
import java.util.ArrayList;
import java.util.List;

/** Keeps what an analysis streams. */
final class Heard implements AnalysisListener {
  final List<Solution> solutions = new ArrayList<>();
  final List<Optimum> improvements = new ArrayList<>();
  final List<Step> steps = new ArrayList<>();

  /** The steps of a deduction that must finish. */
  static List<Step> steps(Analyzer analyzer, Budget budget) {
    Heard heard = new Heard();
    StepsResult result = analyzer.steps(budget, heard);
    assertThat(result.complete()).isTrue();
    assertThat(heard.steps)
        .hasSize(result.steps())
        .allMatch(step -> step.size() <= result.hardest().size());
    return heard.steps;
  }

  @Override
  public boolean solution(Solution solution) {
    return solutions.add(solution);
  }

  @Override
  public void improved(Optimum optimum) {
    improvements.add(optimum);
  }

  @Override
  public void step(Step step) {
    steps.add(step);
  }
}
