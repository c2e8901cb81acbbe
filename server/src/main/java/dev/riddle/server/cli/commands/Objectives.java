package dev.riddle.server.cli.commands;

import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.layout.StatementText;
import dev.riddle.server.cli.run.Job;
import org.jspecify.annotations.Nullable;

/** Reports the objective of an optimization. */
final class Objectives {
  private Objectives() {}

  static void record(@Nullable Optimum optimum, Job job) {
    if (optimum != null) {
      job.result().addProperty("objective", optimum.objective());
      job.result().addProperty("bound", optimum.bound());
    }
  }

  static String name(GroundModel model) {
    return model.objective() == null ? "cost" : "objective";
  }

  /** A sentence that never lets an unproved optimum pass for a proved one. */
  static String describe(Optimum optimum, GroundModel model) {
    if (optimum.proved()) {
      return "Optimal " + name(model) + ": " + optimum.objective() + ".";
    }
    GroundModel.Objective objective = model.objective();
    String side = objective != null && objective.maximizes() ? "at most " : "at least ";
    return "Best "
        + name(model)
        + " so far: "
        + optimum.objective()
        + ", not proved optimal; the optimum is "
        + side
        + optimum.bound()
        + ".";
  }

  static void sayGivenUp(Solution solution, Job job) {
    if (!solution.givenUp().isEmpty()) {
      job.say("Preferences given up:");
    }
    for (GroundModel.Preference preference : solution.givenUp()) {
      job.say("  cost " + preference.weight() + ", " + StatementText.cite(preference.instance()));
    }
  }
}
