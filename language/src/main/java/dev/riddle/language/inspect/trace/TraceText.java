package dev.riddle.language.inspect.trace;

import dev.riddle.language.inspect.subject.Subject;
import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.render.text.Style;
import dev.riddle.solver.trace.ImplicationGraph;
import dev.riddle.solver.trace.Refutation;
import dev.riddle.solver.trace.Step;
import dev.riddle.solver.trace.TracedClause;
import dev.riddle.solver.trace.Trail;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Traces, conflicts and refutations for a terminal. */
public final class TraceText {
  private static final int SOURCE_COLUMN = 44;

  private final Subject subject;
  private final Wording wording;
  private final Style style;

  public TraceText(Subject subject, Style style) {
    this.subject = subject;
    this.wording = new Wording(subject);
    this.style = style;
  }

  public String header() {
    return style.faint(" step level");
  }

  /** One line; if a conflict is to be explained, its graph follows, set in. */
  public List<String> step(Step step, boolean explained) {
    List<String> lines = new ArrayList<>(List.of(line(step)));
    if (explained && step.graph() != null) {
      conflict(step.graph())
          .forEach(line -> lines.add((" ".repeat(13) + "│ " + line).stripTrailing()));
    }
    return lines;
  }

  private String line(Step step) {
    String verb = String.format(Locale.ROOT, "%-10s", Wording.verb(step));
    String object = Glyphs.printable(wording.object(step));
    String numbers = String.format(Locale.ROOT, "%5d %5d  ", step.number(), step.level());
    if (object.isEmpty()) {
      return style.faint(numbers) + paint(step.rule(), verb.strip());
    }
    String source =
        step.clauses().isEmpty() ? "" : note(verb + object, wording.source(step.clause()));
    return style.faint(numbers) + paint(step.rule(), verb) + object + source;
  }

  private String paint(Step.Rule rule, String verb) {
    return switch (rule) {
      case DECIDE -> style.bold(verb);
      case CONFLICT, FAIL -> style.bad(verb);
      case LEARN, RESOLVE -> style.good(verb);
      case BACKJUMP, BACKTRACK, RESTART, FORGET -> style.notable(verb);
      case PROPAGATE, PURE -> verb;
    };
  }

  /** A remark to follow {@code text}, in a column of its own where there is room. */
  private String note(String text, String remark) {
    int gap = Math.max(2, SOURCE_COLUMN - Glyphs.width(text));
    return " ".repeat(gap) + style.faint(Glyphs.printable(remark));
  }

  /** The nodes of an implication graph in trail order, and then the resolution steps. */
  public List<String> conflict(ImplicationGraph graph) {
    List<String> lines = new ArrayList<>(List.of(style.bold(Wording.title(graph)), ""));
    boolean beyondCut = graph.uip() == 0;
    for (ImplicationGraph.Node node : graph.nodes()) {
      lines.add(node(node.entry()));
      if (!beyondCut && node.entry().literal() == graph.uip()) {
        lines.add(style.notable("  - - - cut, after the first UIP - - -"));
      }
    }
    lines.add(
        clauseLine("  conflict in " + wording.clause(graph.falseClause()), graph.falseClause()));
    lines.add("");
    wording.derivation(graph).forEach(sentence -> lines.add(Glyphs.printable(sentence) + "."));
    return lines;
  }

  private String node(Trail.Entry entry) {
    String start = "  " + subject.nameOf(entry.literal()) + " @" + entry.level();
    TracedClause reason = entry.reason();
    return reason == null
        ? Glyphs.printable(start) + note(start, wording.cause(entry))
        : clauseLine(start + " by " + wording.clause(reason), reason);
  }

  private String clauseLine(String text, TracedClause clause) {
    return Glyphs.printable(text) + note(text, wording.source(clause));
  }

  public List<String> refutation(Refutation proof) {
    List<String> lines = new ArrayList<>();
    for (Refutation.Line line : proof.lines()) {
      String text =
          String.format(Locale.ROOT, "%5d  %s", lines.size() + 1, subject.textOf(line.literals()));
      if (line instanceof Refutation.Resolvent step) {
        String parents = (step.left() + 1) + " and " + (step.right() + 1);
        lines.add(
            Glyphs.printable(text)
                + note(text, "from " + parents + ", on " + subject.nameOf(step.variable())));
      } else {
        lines.add(clauseLine(text, ((Refutation.Input) line).clause()));
      }
    }
    lines.add(style.bold(Wording.title(proof) + "."));
    return lines;
  }

  /** Such as {@code after 14 steps and 1 conflict}. */
  public static String effort(TraceResult result) {
    return "after "
        + Wording.counted(result.steps(), "step")
        + " and "
        + Wording.counted(result.conflicts(), "conflict");
  }

  public String result(TraceResult result) {
    String effort = " " + effort(result) + ".";
    return switch (result.outcome()) {
      case SATISFIABLE -> style.good("Satisfiable") + effort;
      case UNSATISFIABLE -> style.bad("Unsatisfiable") + effort;
      case UNKNOWN -> style.notable("Stopped without an answer") + effort;
    };
  }
}
