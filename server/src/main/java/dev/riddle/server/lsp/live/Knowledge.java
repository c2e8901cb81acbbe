package dev.riddle.server.lsp.live;

import dev.riddle.language.analysis.result.CheckResult;
import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.analysis.result.Verdict;
import dev.riddle.language.compile.Compilation;
import dev.riddle.language.compile.Provenance;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.server.lsp.document.Document;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the results of one session, tells a listener of each, and lets requests wait. */
final class Knowledge {
  private final Document document;
  private final Consumer<Snapshot> listener;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private Stage stage = Stage.READING;
  private long stageStartNanos = System.nanoTime();
  private @Nullable GroundModel model;
  private @Nullable Provenance sizes;
  private @Nullable CheckResult check;
  private @Nullable Optimum optimum;
  private @Nullable Selection selection;
  private boolean solving;
  private boolean retired;

  Knowledge(Document document, Consumer<Snapshot> listener) {
    this.document = document;
    this.listener = listener;
  }

  synchronized Snapshot snapshot() {
    return new Snapshot(
        document,
        stage,
        List.copyOf(diagnostics),
        model,
        sizes,
        check,
        optimum,
        selection,
        solving);
  }

  /** Waits until {@code needed} is done, but not for a stage that has outlasted the patience. */
  synchronized Snapshot await(Stage needed, Duration patience) {
    long askedNanos = System.nanoTime();
    while (!retired && !stage.isAfter(needed)) {
      long sinceNanos = stage == Stage.READING ? askedNanos : stageStartNanos;
      long leftNanos = patience.toNanos() - (System.nanoTime() - sinceNanos);
      if (leftNanos <= 0) {
        break;
      }
      try {
        TimeUnit.NANOSECONDS.timedWait(this, leftNanos);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    return snapshot();
  }

  /** Begins a round of work, with or without a search. */
  synchronized void begin(boolean withSearch) {
    solving = withSearch;
    enter(Stage.READING);
  }

  synchronized void enter(Stage next) {
    stage = next;
    stageStartNanos = System.nanoTime();
    announce();
  }

  synchronized void note(List<Diagnostic> found) {
    diagnostics.addAll(found);
  }

  synchronized void grounded(GroundModel ground) {
    model = ground;
    note(ground.warnings());
  }

  synchronized void compiled(Compilation compilation) {
    sizes = compilation.provenance();
    note(compilation.warnings());
  }

  synchronized void improved(Optimum better) {
    optimum = better;
    selection = new Selection(List.of(better.best()), 0, false);
    announce();
  }

  synchronized void checked(CheckResult result) {
    check = result;
    if (result.optimum() != null) {
      optimum = result.optimum();
    }
    // Once the user can move between solutions, later stages leave their choice alone.
    boolean browsing = selection != null && selection.known().size() > 1;
    if (!browsing && !result.solutions().isEmpty()) {
      selection = new Selection(result.solutions(), 0, result.verdict() == Verdict.UNIQUE);
    }
    if (stage == Stage.EXPLAINING) {
      announce();
    }
  }

  synchronized void select(Selection chosen) {
    selection = chosen;
    announce();
  }

  /** From now on the listener hears nothing. */
  synchronized void retire() {
    retired = true;
    notifyAll();
  }

  private void announce() {
    notifyAll();
    if (!retired) {
      listener.accept(snapshot());
    }
  }
}
