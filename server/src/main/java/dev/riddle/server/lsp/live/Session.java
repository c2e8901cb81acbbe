package dev.riddle.server.lsp.live;

import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.ground.ModelLoader;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.server.lsp.client.Editor;
import dev.riddle.server.lsp.client.Requests;
import dev.riddle.server.lsp.client.Settings;
import dev.riddle.server.lsp.document.Document;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.StoppedException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** The live analysis of one version of a document under one choice of settings. */
public final class Session {
  /** Long enough to skip the versions inside a burst of edits, too short to be noticed. */
  private static final Duration DEBOUNCE = Duration.ofMillis(15);

  private static final int TIME_GROWTH = 4;
  private static final Duration LONGEST_ROUND = Duration.ofDays(365);

  private final Document document;
  private final Settings settings;
  private final Editor editor;
  private final Executor lane;
  private final Budget lifetime;
  private final Knowledge knowledge;
  private final Inquiry inquiry;
  private final Measurements measurements;
  private final Object browsing = new Object();
  private final CompletableFuture<Boolean> over = new CompletableFuture<>();
  private Budget round;
  private Duration timeLimit;

  /** {@code lane} runs one task at a time, and the document's next session shares it. */
  Session(
      Document document,
      Settings settings,
      Requests requests,
      Executor lane,
      Consumer<Snapshot> listener) {
    this.document = document;
    this.settings = settings;
    this.editor = requests.editor();
    this.lane = lane;
    this.lifetime = document.newBudget();
    this.knowledge = new Knowledge(document, listener);
    this.inquiry = new Inquiry(document, settings.compileOptions(), knowledge);
    this.measurements = new Measurements(settings, knowledge, lifetime, requests);
    this.round = lifetime;
    this.timeLimit = settings.timeLimit();
  }

  public Document document() {
    return document;
  }

  public Settings settings() {
    return settings;
  }

  public Measurements measurements() {
    return measurements;
  }

  public Snapshot snapshot() {
    return knowledge.snapshot();
  }

  /**
   * What is known once the text is parsed and {@code needed} is done, or as soon as one stage on
   * the way has run for longer than {@code patience}. So a slow model is waited for only once.
   */
  public Snapshot await(Stage needed, Duration patience) {
    var unused = document.parsed();
    return knowledge.await(needed, patience);
  }

  /** A budget that ends with this session. */
  public Budget newBudget() {
    return lifetime.child();
  }

  public boolean isCurrent() {
    return !lifetime.isSpent();
  }

  public void whenOver(Runnable cleanUp) {
    var unused = over.thenRun(cleanUp);
  }

  /** The ground model, for a command that cannot wait for the live analysis to come round. */
  public GroundModel model(Budget budget) {
    GroundModel known = snapshot().model();
    return known != null ? known : new ModelLoader(document.parsed()).ground(Map.of(), budget);
  }

  public Analyzer analyzer(GroundModel model) {
    return Inquiry.analyzer(model, settings.compileOptions());
  }

  /** Starts to solve if that is off, or goes on for longer where time ran out. */
  public synchronized void keepSolving() {
    Snapshot known = snapshot();
    if (known.canContinue()) {
      timeLimit = Collections.min(List.of(timeLimit.multipliedBy(TIME_GROWTH), LONGEST_ROUND));
      startRound(true);
    } else if (known.state() == Snapshot.State.OFF) {
      startRound(true);
    } else if (known.busy() && !known.solving() && isCurrent()) {
      lane.execute(this::keepSolving);
    }
  }

  public synchronized void stopSolving() {
    round.cancel();
  }

  /** Shows the next solution; false if there was no time to find one. */
  public boolean showNext() {
    synchronized (browsing) {
      Snapshot known = snapshot();
      GroundModel model = known.model();
      Selection selection = known.selection();
      if (known.state() != Snapshot.State.MULTIPLE || model == null || selection == null) {
        return true;
      }
      if (selection.needsMore()) {
        selection =
            selection.extended(model, analyzer(model), lifetime.withTimeout(settings.timeLimit()));
      }
      knowledge.select(selection.next());
      return !selection.needsMore();
    }
  }

  public void showPrevious() {
    synchronized (browsing) {
      Selection selection = snapshot().selection();
      if (selection != null && selection.hasPrevious()) {
        knowledge.select(selection.previous());
      }
    }
  }

  synchronized void startRound(boolean withSearch) {
    Budget budget = lifetime.child();
    Duration limit = timeLimit;
    long dueNanos = System.nanoTime() + DEBOUNCE.toNanos();
    round = budget;
    knowledge.begin(withSearch);
    lane.execute(
        () -> {
          LockSupport.parkNanos(dueNanos - System.nanoTime());
          if (isCurrent()) {
            work(budget, limit);
          }
        });
  }

  private void work(Budget budget, Duration limit) {
    try {
      inquiry.advance(budget, limit);
    } catch (ModelException refusal) {
      knowledge.note(refusal.diagnostics());
    } catch (StoppedException outOfTime) {
      // The snapshot says what is unfinished.
    } catch (RuntimeException | Error failure) {
      Source source = document.source();
      Span firstLine = new Span(source, 0, source.lineText(1).length());
      knowledge.note(List.of(Diagnostic.error(firstLine, editor.report(failure))));
    }
    knowledge.enter(Stage.IDLE);
  }

  Executor lane() {
    return lane;
  }

  void retire() {
    lifetime.cancel();
    knowledge.retire();
    over.complete(true);
  }
}
