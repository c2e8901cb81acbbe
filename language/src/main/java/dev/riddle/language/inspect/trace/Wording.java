package dev.riddle.language.inspect.trace;

import dev.riddle.language.inspect.subject.Subject;
import dev.riddle.language.render.data.ModelJson;
import dev.riddle.solver.trace.ImplicationGraph;
import dev.riddle.solver.trace.Refutation;
import dev.riddle.solver.trace.Step;
import dev.riddle.solver.trace.TracedClause;
import dev.riddle.solver.trace.Trail;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The phrases that text, JSON and pictures of a trace have in common. */
final class Wording {
  private static final int LITERALS_SHOWN = 16;

  private final Subject subject;

  Wording(Subject subject) {
    this.subject = subject;
  }

  /** Such as {@code Propagate}. */
  static String verb(Step step) {
    String word = ModelJson.word(step.rule());
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  /** What follows the verb; it may be empty. */
  String object(Step step) {
    return switch (step.rule()) {
      case DECIDE, PURE -> subject.nameOf(step.literal());
      case PROPAGATE -> subject.nameOf(step.literal()) + " by " + clause(step.clause());
      case CONFLICT -> "in " + clause(step.clause());
      case LEARN, FORGET -> clause(step.clause());
      case BACKJUMP -> "to level " + step.level();
      case BACKTRACK -> "to level " + step.level() + " with " + subject.nameOf(step.literal());
      case RESOLVE ->
          resolution(
              clause(step.clauses().get(1)), clause(step.clauses().get(2)), clause(step.clause()));
      case RESTART, FAIL -> "";
    };
  }

  private static String resolution(String left, String right, String resolvent) {
    return left + " with " + right + " to get " + resolvent;
  }

  String clause(TracedClause clause) {
    return clause(clause.literals());
  }

  /** In brackets, and cut short if it is very long. */
  String clause(int[] literals) {
    if (literals.length <= LITERALS_SHOWN) {
      return literals.length == 0 ? subject.textOf(literals) : "(" + subject.textOf(literals) + ")";
    }
    String start = String.join(" ∨ ", subject.namesOf(literals).subList(0, LITERALS_SHOWN - 1));
    return "(" + start + " ∨ … " + (literals.length - LITERALS_SHOWN + 1) + " more)";
  }

  Optional<Subject.Place> place(TracedClause clause) {
    return clause.origin() == TracedClause.Origin.INPUT
        ? Optional.of(subject.placeOf(clause.number() - 1))
        : Optional.empty();
  }

  /** Such as {@code rule "one per row" (i = 2)} or {@code learned clause 3}. */
  String origin(TracedClause clause) {
    return switch (clause.origin()) {
      case INPUT -> subject.placeOf(clause.number() - 1).origin();
      case LEARNED -> "learned clause " + clause.number();
      case RESOLVENT -> "resolvent " + clause.number();
      case UNSTORED -> clause.literals().length == 1 ? "known without any decision" : "derived";
    };
  }

  /** The origin after its line, if it has one. */
  String source(TracedClause clause) {
    return place(clause).map(place -> "line " + place.line() + ": ").orElse("") + origin(clause);
  }

  /** The line, or else the origin. */
  String briefSource(TracedClause clause) {
    return place(clause).map(place -> "line " + place.line()).orElseGet(() -> origin(clause));
  }

  static String title(ImplicationGraph graph) {
    return "Conflict " + graph.number() + ", on level " + graph.level();
  }

  static String title(Refutation proof) {
    return "Refutation: "
        + counted(proof.resolutionCount(), "resolution step")
        + " from "
        + counted(proof.inputCount(), "clause")
        + " of the input, all checked";
  }

  static String counted(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** How a literal of the trail came to be true. */
  String cause(Trail.Entry entry) {
    TracedClause reason = entry.reason();
    if (reason != null) {
      return briefSource(reason);
    }
    return entry.rule() == Step.Rule.DECIDE ? "decision" : "backtrack";
  }

  /** The way from a conflict to the learned clause, a sentence for each step. */
  List<String> derivation(ImplicationGraph graph) {
    List<String> lines = new ArrayList<>();
    lines.add("Start from the false clause " + clause(graph.falseClause()));
    for (ImplicationGraph.Resolution step : graph.resolutions()) {
      lines.add(
          (step.minimizing()
                  ? "Drop " + subject.nameOf(-step.pivot())
                  : "Resolve on " + subject.nameOf(step.pivot()))
              + " with "
              + clause(step.reason())
              + " to get "
              + clause(step.resolvent()));
    }
    if (graph.uip() == 0) {
      lines.add("No decision is to blame, so there is no solution");
    } else {
      boolean learned = graph.learned().origin() == TracedClause.Origin.LEARNED;
      lines.add(
          "The first UIP is "
              + subject.nameOf(graph.uip())
              + (learned ? "; learn " : "; CDCL would learn ")
              + clause(graph.learned()));
    }
    return lines;
  }
}
