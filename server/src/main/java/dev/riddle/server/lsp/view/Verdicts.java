package dev.riddle.server.lsp.view;

import dev.riddle.language.analysis.result.CheckResult;
import dev.riddle.language.analysis.result.Findings;
import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.server.lsp.live.Snapshot;
import java.util.Optional;
import java.util.StringJoiner;

/** The verdict in words. */
public final class Verdicts {
  private static final int INSTANCES_NAMED = 6;

  private Verdicts() {}

  /** For the lens and the status bar. */
  public static String headline(Snapshot snapshot) {
    String verdict =
        switch (snapshot.state()) {
          case PENDING -> snapshot.solving() ? "solving…" : "compiling…";
          case ERROR -> "not solved: the model has errors";
          case OFF -> "not solved: live solving is off";
          case NONE -> "no solution";
          case UNIQUE -> "unique solution";
          case MULTIPLE -> "multiple solutions";
          case SATISFIABLE ->
              snapshot.busy() ? "solvable, still searching…" : "solvable, the rest is unknown";
          case UNKNOWN -> "unknown: stopped before an answer";
        };
    if (snapshot.optimum() == null || snapshot.model() == null) {
      return verdict;
    }
    return verdict + " · " + objective(snapshot.model(), snapshot.optimum());
  }

  private static String objective(GroundModel model, Optimum optimum) {
    String value = (model.objective() == null ? "cost " : "objective ") + optimum.objective();
    return optimum.proved() ? "optimal " + value : value + " so far, bound " + optimum.bound();
  }

  /** The headline, with what lies behind it. */
  public static String explanation(Snapshot snapshot) {
    StringJoiner text = new StringJoiner(" ");
    text.add("Riddle: " + headline(snapshot) + ".");
    if (snapshot.check() != null) {
      details(snapshot.check()).ifPresent(text::add);
    }
    if (snapshot.canContinue()) {
      text.add("The analysis is unfinished; \"Keep solving\" gives it more time.");
    }
    return text.toString();
  }

  private static Optional<String> details(CheckResult check) {
    return switch (check.verdict()) {
      case NONE -> naming("These cannot hold together: ", check.conflict());
      case UNIQUE ->
          check.redundant().equals(Findings.none())
              ? Optional.of("No hint is redundant.")
              : naming("Each of these could be dropped alone: ", check.redundant());
      case MULTIPLE ->
          Optional.of(check.forced())
              .filter(Findings::complete)
              .map(forced -> "They share " + Words.count(forced.items().size(), "value") + ".");
      case UNKNOWN -> Optional.empty();
    };
  }

  private static Optional<String> naming(String opening, Findings<Instance> found) {
    return Optional.of(found.items())
        .filter(items -> !items.isEmpty())
        .map(items -> opening + Words.some(items, INSTANCES_NAMED, Words::instance) + ".");
  }
}
