package dev.riddle.server.lsp.hover;

import dev.riddle.language.analysis.result.CheckResult;
import dev.riddle.language.analysis.result.Proof;
import dev.riddle.language.compile.Size;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Statement;
import dev.riddle.language.render.layout.Sheet;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.server.lsp.live.Measurements;
import dev.riddle.server.lsp.live.Session;
import dev.riddle.server.lsp.live.Snapshot;
import dev.riddle.server.lsp.live.Stage;
import dev.riddle.server.lsp.view.Page;
import dev.riddle.server.lsp.view.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The hover on a statement's keyword or label. */
final class StatementHovers {
  private static final int SHOWS_DRAWN = 12;

  private final Session session;
  private final Snapshot snapshot;
  private final GroundModel model;
  private final Span span;
  private final Page page;

  private StatementHovers(
      Session session, Snapshot snapshot, GroundModel model, Span span, Page page) {
    this.session = session;
    this.snapshot = snapshot;
    this.model = model;
    this.span = span;
    this.page = page;
  }

  static Page of(Session session, Stmt statement, Span head) {
    Statement.Kind kind = statement instanceof Stmt.Labelled labelled ? labelled.kind() : null;
    Stage needed = kind == Statement.Kind.SHOW ? Stage.SEARCHING : Stage.COMPILING;
    Snapshot snapshot = session.await(needed, Hovers.PATIENCE);
    Page page = new Page().code(title(statement, head));
    if (snapshot.model() == null) {
      return page.markdown(whyNoSize(snapshot));
    }
    StatementHovers hover =
        new StatementHovers(session, snapshot, snapshot.model(), statement.span(), page);
    if (kind == null) {
      hover.addExportedSize();
    } else {
      hover.addLabelled(kind);
    }
    return page;
  }

  private static String title(Stmt statement, Span head) {
    if (statement instanceof Stmt.Labelled labelled && labelled.label() != null) {
      return head.text();
    }
    return statement.span().text().lines().findFirst().orElse("");
  }

  private static String whyNoSize(Snapshot snapshot) {
    if (snapshot.hasErrors()) {
      return "No size: the model has errors.";
    }
    return snapshot.busy() ? "No size yet: still compiling…" : "No size: compiling was stopped.";
  }

  private void addLabelled(Statement.Kind kind) {
    page.markdown(Words.count(instances().filter(this::isOwn).count(), "instance"));
    switch (kind) {
      case RULE, HINT -> addExportedSize();
      case PREFER, MINIMIZE, MAXIMIZE ->
          addQuerySize("The search for the optimum adds this to the exported CNF.");
      case PROVE -> {
        addQuerySize("The proof adds this, for the claim's negation, to the exported CNF.");
        addCounterexample();
      }
      case SHOW -> addShown();
    }
  }

  private Stream<Instance> instances() {
    return Stream.of(
            model.constraints().stream().map(GroundModel.Constraint::instance),
            model.preferences().stream().map(GroundModel.Preference::instance),
            model.claims().stream().map(GroundModel.Constraint::instance),
            model.displays().stream().map(GroundModel.Display::instance),
            Stream.ofNullable(model.objective()).map(GroundModel.Objective::instance))
        .flatMap(Function.identity());
  }

  private boolean isOwn(Instance instance) {
    return instance.span().equals(span);
  }

  private void addExportedSize() {
    if (snapshot.sizes() == null) {
      page.markdown(whyNoSize(snapshot));
    } else {
      SizeSections.add(page, snapshot.sizes(), span);
    }
    // A choice that is too large leaves no sizes, and then the table helps most.
    if (snapshot.stage().isAfter(Stage.COMPILING)) {
      measurement().ifPresent(found -> SizeSections.addTable(page, found.alternatives()));
    }
  }

  private void addQuerySize(String remark) {
    measurement()
        .ifPresent(
            found -> {
              if (found.sizes() != null) {
                SizeSections.add(page, found.sizes(), span).markdown(remark);
              }
              SizeSections.addTable(page, found.alternatives());
            });
  }

  private Optional<Measurements.Measurement> measurement() {
    Optional<Measurements.Measurement> found =
        session.measurements().of(model, span, Hovers.PATIENCE);
    if (found.isEmpty()) {
      page.markdown("*Not all sizes are known yet.*");
    }
    return found;
  }

  private void addCounterexample() {
    CheckResult check = session.snapshot().check();
    for (Proof proof : check == null ? List.<Proof>of() : check.proofs()) {
      if (isOwn(proof.claim()) && proof.counterexample() != null) {
        page.text(("Counterexample " + proof.claim().bindingsText()).strip());
        page.sheet(Sheet.ofUnknowns(model, proof.counterexample(), null));
        return;
      }
    }
  }

  private void addShown() {
    page.markdown("**" + Words.size(Size.ZERO) + "**: it is evaluated on the solution.");
    if (snapshot.selection() == null) {
      return;
    }
    Assignment values = snapshot.selection().solution().values();
    try {
      model.displays().stream()
          .filter(display -> isOwn(display.instance()))
          .limit(SHOWS_DRAWN)
          .forEach(show -> page.value(show.instance().bindingsText(), show.value().apply(values)));
    } catch (ModelException fault) {
      page.text(fault.diagnostics().get(0).message());
    }
  }
}
