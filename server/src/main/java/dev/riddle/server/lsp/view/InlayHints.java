package dev.riddle.server.lsp.view;

import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.analysis.result.Proof;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Declaration;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.render.layout.Values;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.server.lsp.document.Ranges;
import dev.riddle.server.lsp.live.Snapshot;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * The shown solution in the text. A value follows {@code =} if it is known to be forced, and {@code
 * ≈} if it may differ in another solution.
 */
public final class InlayHints {

  private static final int INSTANCES_NAMED = 4;

  private final Snapshot snapshot;
  private final GroundModel model;
  private final Span visible;
  private final List<InlayHint> hints = new ArrayList<>();

  private InlayHints(Snapshot snapshot, GroundModel model, Span visible) {
    this.snapshot = snapshot;
    this.model = model;
    this.visible = visible;
  }

  public static List<InlayHint> of(Snapshot snapshot, Range range) {
    if (snapshot.model() == null) {
      return List.of();
    }
    InlayHints all = new InlayHints(snapshot, snapshot.model(), snapshot.document().spanOf(range));
    if (snapshot.selection() != null) {
      Solution solution = snapshot.selection().solution();
      all.addUnknowns(solution.values());
      all.addShows(solution.values());
      all.addObjective(solution);
    }
    if (snapshot.check() != null) {
      all.addProofs(snapshot.check().proofs());
    }
    all.hints.sort(
        Comparator.comparing(
            InlayHint::getPosition,
            Comparator.comparingInt(Position::getLine).thenComparingInt(Position::getCharacter)));
    return all.hints;
  }

  private void addUnknowns(Assignment values) {
    Function<Declaration, Certainty> certainties = Certainty.in(snapshot);
    Map<Span, Span> declarators = declaratorsByName();
    for (Declaration declaration : model.declarations()) {
      Span anchor = declarators.getOrDefault(declaration.span(), declaration.span());
      if (visible.touches(anchor.end())) {
        Certainty certainty = certainties.apply(declaration);
        String label =
            sign(certainty.kind() == Certainty.Kind.FORCED)
                + InlineValues.of(declaration, model, values);
        if (certainty.kind() == Certainty.Kind.PARTLY_FORCED) {
          label += " (" + certainty.forced() + " of " + certainty.size() + " forced)";
        }
        Page tooltip = new Page().value(declaration.name(), Values.of(declaration, values));
        add(anchor, label).setTooltip(tooltip.markdown(certainty.sentence()).content());
      }
    }
  }

  /** A single unknown's value follows its name, but a long array's would split its declaration. */
  private Map<Span, Span> declaratorsByName() {
    Map<Span, Span> anchors = new HashMap<>();
    for (Stmt statement : snapshot.document().parsed().model().statements()) {
      if (statement instanceof Stmt.Var var) {
        boolean alone = var.declarators().size() == 1;
        var.declarators().stream()
            .filter(declarator -> !declarator.indexSets().isEmpty())
            .forEach(array -> anchors.put(array.name().span(), alone ? var.span() : array.span()));
      }
    }
    return anchors;
  }

  private void addShows(Assignment values) {
    visibleGroups(model.displays(), GroundModel.Display::instance)
        .forEach((statement, displays) -> addShow(statement, displays, values));
  }

  private void addShow(Span statement, List<GroundModel.Display> displays, Assignment values) {
    Page tooltip = new Page();
    Function<GroundModel.Display, String> showing =
        display -> {
          Datum value = display.value().apply(values);
          tooltip.value(display.instance().bindingsText(), value);
          return InlineValues.of(value);
        };
    try {
      String text = Words.some(displays, INSTANCES_NAMED, showing);
      add(statement, sign(snapshot.state() == Snapshot.State.UNIQUE) + text)
          .setTooltip(tooltip.content());
    } catch (ModelException fault) {
      add(statement, "error").setTooltip(fault.diagnostics().get(0).message());
    }
  }

  private void addObjective(Solution solution) {
    Optimum optimum = snapshot.optimum();
    GroundModel.Objective objective = model.objective();
    if (optimum != null
        && objective != null
        && visible.touches(objective.instance().span().end())) {
      String state = optimum.proved() ? " (optimal)" : " (best so far)";
      add(objective.instance().span(), sign(optimum.proved()) + optimum.objective() + state);
    }
    visibleGroups(solution.givenUp(), GroundModel.Preference::instance)
        .forEach((statement, broken) -> add(statement, givenUp(broken)));
  }

  private static String givenUp(List<GroundModel.Preference> broken) {
    BigInteger cost =
        broken.stream()
            .map(GroundModel.Preference::weight)
            .reduce(BigInteger.ZERO, BigInteger::add);
    String which = Words.some(broken, INSTANCES_NAMED, each -> each.instance().bindingsText());
    return ("given up " + Glyphs.printable(which)).strip() + ", costs " + cost;
  }

  private void addProofs(List<Proof> proofs) {
    visibleGroups(proofs, Proof::claim)
        .forEach(
            (statement, instances) -> outcome(instances).ifPresent(text -> add(statement, text)));
  }

  private Optional<String> outcome(List<Proof> proofs) {
    List<Proof.Answer> answers = proofs.stream().map(Proof::answer).toList();
    if (answers.contains(Proof.Answer.REFUTED)) {
      int refuted = Collections.frequency(answers, Proof.Answer.REFUTED);
      String share =
          answers.size() > 1 ? " in " + refuted + " of " + answers.size() + " cases" : "";
      return Optional.of("✗ refuted" + share);
    }
    if (answers.contains(Proof.Answer.UNKNOWN)) {
      return snapshot.busy() ? Optional.empty() : Optional.of("unknown");
    }
    return Optional.of(answers.contains(Proof.Answer.VACUOUS) ? "vacuous" : "✓ proved");
  }

  /** The items under the span of their statement, for the statements that end in view. */
  private <T> Map<Span, List<T>> visibleGroups(List<T> items, Function<T, Instance> instance) {
    return items.stream()
        .filter(item -> visible.touches(instance.apply(item).span().end()))
        .collect(Collectors.groupingBy(instance.andThen(Instance::span)));
  }

  private static String sign(boolean forced) {
    return forced ? "= " : "≈ ";
  }

  private InlayHint add(Span after, String label) {
    Position position = Ranges.positionAt(after.source(), after.end());
    InlayHint hint = new InlayHint(position, Either.forLeft(label));
    hint.setPaddingLeft(true);
    hints.add(hint);
    return hint;
  }
}
