package dev.riddle.server.cli.commands;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.riddle.language.analysis.result.CheckResult;
import dev.riddle.language.analysis.result.Findings;
import dev.riddle.language.analysis.result.Proof;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.analysis.result.Status;
import dev.riddle.language.analysis.result.Verdict;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.render.data.ModelJson;
import dev.riddle.language.render.data.SolutionJson;
import dev.riddle.server.cli.run.Job;
import java.util.function.Function;

/** The JSON of {@code check}. */
final class CheckJson {
  private CheckJson() {}

  /** Prints the solutions, and fills in the result. */
  static void record(CheckResult check, SolutionJson json, Job job) {
    if (!job.json()) {
      return;
    }
    for (Solution solution : check.solutions()) {
      job.print(json.line("solution", solution) + "\n");
    }
    recordVerdict(check.verdict(), check.status(), job);
    job.result().addProperty("solutions", check.solutions().size());
    Objectives.record(check.optimum(), job);
    switch (check.verdict()) {
      case NONE -> {
        add("conflict", check.conflict(), ModelJson::instance, job);
        add("repairs", check.repairs(), ModelJson::instance, job);
      }
      case UNIQUE -> add("redundant", check.redundant(), ModelJson::instance, job);
      case MULTIPLE -> add("forced", check.forced(), ModelJson::fact, job);
      case UNKNOWN -> markUnfinished("verdict", job);
    }
    job.result().add("proofs", ModelJson.array(check.proofs(), proof -> proof(proof, json)));
    if (check.proofs().stream().anyMatch(proof -> proof.answer() == Proof.Answer.UNKNOWN)) {
      markUnfinished("proofs", job);
    }
  }

  /** Sets {@code solutions} to the number that the verdict rests on. */
  static void recordVerdict(Verdict verdict, Status status, Job job) {
    int known =
        switch (verdict) {
          case NONE -> 0;
          case UNIQUE -> 1;
          case MULTIPLE -> 2;
          case UNKNOWN -> status == Status.UNKNOWN ? 0 : 1;
        };
    job.conclude(
        ModelJson.word(status), known, verdict == Verdict.NONE || verdict == Verdict.UNIQUE);
    job.result().addProperty("verdict", ModelJson.word(verdict));
  }

  private static <T> void add(
      String name, Findings<T> findings, Function<T, JsonElement> toJson, Job job) {
    job.result().add(name, ModelJson.array(findings.items(), toJson));
    if (!findings.complete()) {
      markUnfinished(name, job);
    }
  }

  static void markUnfinished(String field, Job job) {
    if (!job.result().has("unfinished")) {
      job.result().add("unfinished", new JsonArray());
    }
    job.result().getAsJsonArray("unfinished").add(field);
  }

  private static JsonObject proof(Proof proof, SolutionJson json) {
    JsonObject entry = ModelJson.instance(proof.claim());
    entry.remove("kind");
    entry.addProperty("status", ModelJson.word(proof.answer()));
    Assignment counterexample = proof.counterexample();
    entry.add("counterexample", counterexample == null ? null : json.values(counterexample));
    return entry;
  }
}
