package dev.riddle.server.lsp.action;

import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.ground.ModelLoader;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.server.lsp.document.Ranges;
import dev.riddle.server.lsp.view.RedundantHints;
import dev.riddle.server.lsp.view.Words;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.StoppedException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.TextEdit;

/** Edits that remove a hint, and the choice of one to add. */
final class HintEdits {
  private static final String BLANK_CELL = ".";

  private final GroundModel model;
  private final Budget budget;

  HintEdits(GroundModel model, Budget budget) {
    this.model = model;
    this.budget = budget;
  }

  static String removalTitle(RedundantHints.Spare spare) {
    return "Remove redundant " + Words.instance(spare.instances().get(0));
  }

  /** Empty for an instance of a loop that no edit can drop alone. */
  Optional<TextEdit> removal(RedundantHints.Spare spare) {
    return switch (spare.extent()) {
      case STATEMENT -> Optional.of(Lines.remove(spare.span()));
      case CELL -> blanking(spare.span(), spare.instances().get(0));
      case HEAD -> Optional.empty();
    };
  }

  /** A blank drops a hint only if the model says so, which grounding the new text shows. */
  private Optional<TextEdit> blanking(Span cell, Instance dropped) {
    Source source = cell.source();
    String blank = " ".repeat(Math.max(0, cell.text().length() - 1)) + BLANK_CELL;
    String text =
        source.text().substring(0, cell.start()) + blank + source.text().substring(cell.end());
    try {
      GroundModel after = ModelLoader.load(new Source(source.name(), text), budget);
      List<String> expected = identities(model);
      expected.remove(identity(dropped));
      boolean dropsOnlyThis = identities(after).equals(expected);
      return dropsOnlyThis ? Optional.of(Ranges.edit(cell, blank)) : Optional.empty();
    } catch (ModelException | StoppedException unsuitable) {
      return Optional.empty();
    }
  }

  private static List<String> identities(GroundModel model) {
    return model.constraints().stream()
        .map(constraint -> identity(constraint.instance()))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static String identity(Instance instance) {
    return instance.span().start() + instance.bindingsText();
  }

  /** A fact about the unknown at the cursor if there is one, and rather a true than a false one. */
  static Fact plainest(List<Fact> facts, Span cursor) {
    Comparator<Fact> elsewhereLast =
        Comparator.comparing(fact -> !fact.unknown().declaration().span().touches(cursor.start()));
    return Collections.min(
        facts, elsewhereLast.thenComparing(fact -> fact.datum().equals(new Datum.Bool(false))));
  }
}
