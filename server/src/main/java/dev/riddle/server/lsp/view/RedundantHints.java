package dev.riddle.server.lsp.view;

import dev.riddle.language.analysis.result.CheckResult;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;

/** Where the redundant hints are faded. */
public final class RedundantHints {
  /** What the faded text is. */
  public enum Extent {
    /** A statement with a single instance. */
    STATEMENT,
    /** A cell of a grid literal. */
    CELL,
    /** The head of a statement that has other instances too. */
    HEAD
  }

  /** A faded place, and the instances that it stands for. */
  public record Spare(Span span, Extent extent, List<Instance> instances) {
    public Diagnostic diagnostic() {
      String subject = extent == Extent.STATEMENT ? "this hint" : Marks.oneOf(instances);
      String message = "Redundant: the solution stays unique without " + subject + ".";
      Diagnostic diagnostic = Marks.diagnostic(span, DiagnosticSeverity.Hint, message, "redundant");
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
      return diagnostic;
    }
  }

  private RedundantHints() {}

  public static List<Spare> of(GroundModel model, CheckResult check) {
    List<Instance> redundant = check.redundant().items();
    if (redundant.isEmpty()) {
      return List.of();
    }
    Map<Span, List<Instance>> all =
        Marks.byStatement(
            model.constraints().stream().map(GroundModel.Constraint::instance).toList());
    List<Spare> spares = new ArrayList<>();
    Marks.byStatement(redundant)
        .forEach(
            (statement, instances) -> {
              if (all.getOrDefault(statement, instances).size() == 1) {
                spares.add(new Spare(statement, Extent.STATEMENT, instances));
              } else {
                spares.addAll(inLoop(instances));
              }
            });
    return spares;
  }

  private static List<Spare> inLoop(List<Instance> instances) {
    List<Spare> spares = new ArrayList<>();
    List<Instance> withoutCell = new ArrayList<>();
    for (Instance instance : instances) {
      if (instance.gridCells().size() == 1) {
        spares.add(new Spare(instance.gridCells().get(0), Extent.CELL, List.of(instance)));
      } else {
        withoutCell.add(instance);
      }
    }
    if (!withoutCell.isEmpty()) {
      spares.add(new Spare(instances.get(0).statement().head(), Extent.HEAD, withoutCell));
    }
    return spares;
  }
}
