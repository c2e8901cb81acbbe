package dev.riddle.language.render;

import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.ground.ModelLoader;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.layout.Sheet;
import dev.riddle.language.source.Source;
import dev.riddle.solver.budget.Budget;
import java.util.ArrayList;
import java.util.List;

/** A model and all its solutions. */
record Solved(GroundModel model, List<Solution> solutions) {
  static Solved of(String text) {
    Budget budget = Budget.standard();
    GroundModel model = ModelLoader.load(new Source("test.riddle", text), budget);
    List<Solution> solutions = new ArrayList<>();
    AnalysisListener collector =
        new AnalysisListener() {
          @Override
          public boolean solution(Solution solution) {
            return solutions.add(solution);
          }
        };
    new Analyzer(model).solve(Long.MAX_VALUE, budget, collector);
    return new Solved(model, solutions);
  }

  Assignment first() {
    return solutions.get(0).values();
  }

  Sheet sheet() {
    return Sheet.of(model, first());
  }

  /** Of a model with two solutions: the one whose first unknown is true, against the other. */
  Sheet differences() {
    int index = first().isTrue(0) ? 0 : 1;
    return Sheet.of(model, solutions.get(index).values(), solutions.get(1 - index).values());
  }
}
