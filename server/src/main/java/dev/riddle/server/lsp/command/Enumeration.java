package dev.riddle.server.lsp.command;

import com.google.gson.JsonObject;
import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.analysis.result.SolveResult;
import dev.riddle.language.model.GroundModel;
import dev.riddle.server.lsp.client.RawJson;
import dev.riddle.server.lsp.view.Words;

/** {@code riddle.enumerate}: the solutions in one response. */
final class Enumeration {
  /** The most solutions that are listed without a limit, and that a listing keeps. */
  static final int CAP = 100_000;

  private Enumeration() {}

  static RawJson run(Call call) {
    int limit = call.arguments().whole("limit", 1).orElse(CAP);
    GroundModel model = call.model();
    SolutionsJson solutions = new SolutionsJson(model);
    AnalysisListener collector =
        new AnalysisListener() {
          @Override
          public boolean solution(Solution solution) {
            boolean hasRoom = solutions.add(solution);
            call.progress().update(() -> Words.count(solutions.count(), "solution"));
            return hasRoom;
          }

          @Override
          public void improved(Optimum optimum) {
            call.progress().update(() -> "best so far: " + optimum.objective());
          }
        };
    SolveResult outcome = call.session().analyzer(model).solve(limit, call.budget(), collector);
    call.budget().check();
    JsonObject fields = call.newResult();
    fields.addProperty("complete", outcome.complete());
    return new RawJson(solutions.finish(fields));
  }
}
