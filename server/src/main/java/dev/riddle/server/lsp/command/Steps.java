package dev.riddle.server.lsp.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.analysis.result.Step;
import dev.riddle.language.analysis.result.StepsResult;
import dev.riddle.language.analysis.result.Verdict;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.data.ModelJson;
import dev.riddle.language.render.layout.Sheet;
import dev.riddle.language.render.svg.SheetSvg;
import dev.riddle.server.lsp.client.RawJson;
import dev.riddle.server.lsp.view.Words;
import java.util.ArrayList;
import java.util.List;

/** {@code riddle.steps}: a deduction, each step with its places in the text and a picture. */
final class Steps implements AnalysisListener {
  private final Call call;
  private final GroundModel model;
  private final JsonArray steps = new JsonArray();
  private final List<Fact> known = new ArrayList<>();

  private Steps(Call call, GroundModel model) {
    this.call = call;
    this.model = model;
  }

  static RawJson run(Call call) {
    GroundModel model = call.model();
    Steps collector = new Steps(call, model);
    StepsResult outcome = call.session().analyzer(model).steps(call.timed(), collector);
    JsonObject result = call.newResult();
    result.add("steps", collector.steps);
    result.addProperty("complete", outcome.complete());
    String caveat = model.optimizes() ? " Steps ignore the objective." : "";
    result.addProperty("summary", summary(outcome) + caveat);
    return RawJson.of(result);
  }

  @Override
  public void step(Step step) {
    JsonObject json = ModelJson.step(step);
    JsonArray because = json.getAsJsonArray("because");
    for (int i = 0; i < because.size(); i++) {
      Places.locate(because.get(i).getAsJsonObject(), step.because().get(i));
    }
    json.addProperty("svg", SheetSvg.inline(Sheet.ofFacts(model, known, step.facts())));
    known.addAll(step.facts());
    steps.add(json);
    call.progress().update(() -> Words.count(steps.size(), "step"));
  }

  private static String summary(StepsResult outcome) {
    String steps = Words.count(outcome.steps(), "step");
    if (!outcome.complete()) {
      return "Stopped at the time limit after " + steps + "; more may follow.";
    }
    if (outcome.verdict() == Verdict.NONE) {
      return "There is no solution, so there is nothing to deduce.";
    }
    String reach =
        outcome.verdict() == Verdict.UNIQUE
            ? "Solved in " + steps + "."
            : "There are several solutions, so this stops at what is forced, after " + steps + ".";
    Step hardest = outcome.hardest();
    if (hardest == null) {
      return reach;
    }
    return reach + " The hardest, step " + hardest.number() + ", has size " + hardest.size() + ".";
  }
}
