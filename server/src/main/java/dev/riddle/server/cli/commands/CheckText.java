package dev.riddle.server.cli.commands;

import dev.riddle.language.analysis.result.CheckResult;
import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.analysis.result.Findings;
import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.analysis.result.Proof;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Statement;
import dev.riddle.language.render.layout.Sheet;
import dev.riddle.language.render.layout.StatementText;
import dev.riddle.language.render.text.SheetText;
import dev.riddle.language.render.text.Style;
import dev.riddle.server.cli.run.Job;
import java.util.List;

/** The findings of {@code check} in words. */
final class CheckText {
  /** More forced values are shown in their places, not as a list. */
  private static final int MOST_LISTED_FACTS = 8;

  private final CheckResult check;
  private final GroundModel model;
  private final Job job;
  private final Style style;

  CheckText(CheckResult check, GroundModel model, Job job) {
    this.check = check;
    this.model = model;
    this.job = job;
    this.style = job.style();
  }

  /** One of the solutions, marked against the other. Shows that hide the difference give way. */
  static Sheet sheet(GroundModel model, List<Solution> solutions, int index) {
    Assignment values = solutions.get(index).values();
    if (solutions.size() == 1) {
      return Sheet.of(model, values);
    }
    Assignment other = solutions.get(1 - index).values();
    String shown = SheetText.render(Sheet.of(model, values), Style.PLAIN);
    boolean alike = shown.equals(SheetText.render(Sheet.of(model, other), Style.PLAIN));
    return alike ? Sheet.ofUnknowns(model, values, other) : Sheet.of(model, values, other);
  }

  void say() {
    Optimum optimum = check.optimum();
    if (optimum != null) {
      job.say(Objectives.describe(optimum, model));
    }
    switch (check.verdict()) {
      case NONE -> sayNone();
      case UNIQUE -> sayUnique();
      case MULTIPLE -> sayMultiple();
      case UNKNOWN -> sayUnknown();
    }
    if (!check.proofs().isEmpty()) {
      job.say("");
    }
    check.proofs().forEach(this::sayProof);
  }

  private void sayNone() {
    job.say(style.bad("No solution."));
    List<Instance> conflict = check.conflict().items();
    if (!check.conflict().complete()) {
      job.say(
          conflict.isEmpty()
              ? "No conflict was found yet."
              : "These cannot hold together; the list is not yet minimal:");
    } else if (conflict.size() == 1) {
      job.say("This cannot hold:");
    } else {
      job.say(
          "These "
              + conflict.size()
              + " cannot hold together, but can once any one of them is dropped:");
    }
    Words.cite(conflict, job);
    List<Instance> repairs = check.repairs().items();
    if (!repairs.isEmpty()) {
      job.say(
          "\nDropping any one of these hints gives the model a solution"
              + soFar(check.repairs())
              + ":");
      Words.cite(repairs, job);
    } else if (hasHints() && check.repairs().complete()) {
      job.say("\nDropping a single hint is not enough to give the model a solution.");
    }
  }

  private void sayUnique() {
    job.say(style.good("Unique solution."));
    saySolution(0);
    List<Instance> redundant = check.redundant().items();
    if (!redundant.isEmpty()) {
      String which = redundant.size() == 1 ? "it can be dropped" : "each can be dropped alone";
      job.say(
          "\n"
              + Words.count(redundant.size(), "redundant hint")
              + soFar(check.redundant())
              + "; "
              + which
              + ":");
      Words.cite(redundant, job);
    } else if (hasHints()) {
      job.say("\nNo hint is redundant" + soFar(check.redundant()) + ".");
    }
  }

  private void sayMultiple() {
    job.say(style.notable("Multiple solutions.") + " Here are two, with * where they differ.");
    for (int i = 0; i < check.solutions().size(); i++) {
      job.say("\n" + style.faint("Solution " + (i + 1)));
      saySolution(i);
    }
    List<Fact> forced = check.forced().items();
    if (forced.isEmpty()) {
      job.say("\nNo unknown has the same value in all solutions" + soFar(check.forced()) + ".");
      return;
    }
    job.say(
        "\n"
            + Words.count(forced.size(), "value")
            + " forced in all solutions"
            + soFar(check.forced())
            + ":");
    if (forced.size() <= MOST_LISTED_FACTS) {
      forced.forEach(fact -> job.say("  " + fact.expression()));
    } else {
      Words.show(() -> Sheet.ofFacts(model, forced, List.of()), job);
    }
  }

  private void sayUnknown() {
    if (check.solutions().isEmpty()) {
      String open =
          check.optimum() == null ? "whether there is a solution." : "which solutions are optimal.";
      job.say(style.notable("Unknown") + " " + open);
    } else {
      job.say(style.notable("Unknown") + " whether this solution is the only one.");
      saySolution(0);
    }
  }

  private void saySolution(int index) {
    Words.show(() -> sheet(model, check.solutions(), index), job);
    Objectives.sayGivenUp(check.solutions().get(index), job);
  }

  private void sayProof(Proof proof) {
    String answer =
        switch (proof.answer()) {
          case PROVED -> style.good("proved ");
          case REFUTED -> style.bad("refuted");
          case VACUOUS -> style.notable("vacuous");
          case UNKNOWN -> style.notable("unknown");
        };
    job.say(answer + "  " + StatementText.cite(proof.claim()));
    Assignment counterexample = proof.counterexample();
    if (counterexample != null) {
      job.say("  Counterexample:");
      job.print(SheetText.render(Sheet.ofUnknowns(model, counterexample, null), style).indent(4));
    }
  }

  private boolean hasHints() {
    return model.constraints().stream()
        .anyMatch(constraint -> constraint.instance().statement().kind() == Statement.Kind.HINT);
  }

  private static String soFar(Findings<?> findings) {
    return findings.complete() ? "" : " (so far: the search did not finish)";
  }
}
