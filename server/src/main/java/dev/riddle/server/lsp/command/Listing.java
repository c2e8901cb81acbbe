package dev.riddle.server.lsp.command;

import com.google.gson.JsonObject;
import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.analysis.result.SolveResult;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.data.ModelJson;
import dev.riddle.server.lsp.client.Requests;
import dev.riddle.server.lsp.live.Session;
import dev.riddle.solver.budget.Budget;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An enumeration in the background. At its limit the search waits with the next solution in hand,
 * so "paused" there means that more exist. Stopping ends the search; since the order of solutions
 * is fixed, a new one goes on by skipping those already kept.
 */
final class Listing {
  /** As in {@code riddle/solutions}. */
  enum State {
    RUNNING,
    PAUSED,
    COMPLETE,
    CAPPED,
    FAILED
  }

  /** The first {@code count} solutions, and whether they are all. */
  record Found(GroundModel model, PackedSolutions solutions, int count, boolean complete) {}

  private final int id;
  private final Session session;
  private final Requests requests;
  private final Consumer<Listing> listener;
  private @Nullable GroundModel model;
  private @Nullable PackedSolutions solutions;
  private @Nullable Budget search;
  private State state = State.PAUSED;
  private @Nullable String message;
  private long wanted;

  /** The listener hears of every change, and must not block. */
  Listing(int id, Session session, Requests requests, Consumer<Listing> listener) {
    this.id = id;
    this.session = session;
    this.requests = requests;
    this.listener = listener;
  }

  int id() {
    return id;
  }

  Session session() {
    return session;
  }

  synchronized JsonObject describe() {
    JsonObject json = new JsonObject();
    json.addProperty("id", id);
    json.addProperty("uri", session.document().uri());
    json.addProperty("version", session.document().version());
    json.addProperty("count", count());
    json.addProperty("state", ModelJson.word(state));
    json.addProperty("message", message);
    return json;
  }

  /** Empty until the model is ground. */
  synchronized Optional<Found> found() {
    if (model == null || solutions == null) {
      return Optional.empty();
    }
    return Optional.of(new Found(model, solutions, count(), state == State.COMPLETE));
  }

  private synchronized int count() {
    return solutions == null ? 0 : solutions.size();
  }

  synchronized void more(int limit) {
    if (state != State.RUNNING && state != State.PAUSED) {
      return;
    }
    wanted = (state == State.RUNNING ? wanted : count()) + (long) limit;
    enter(State.RUNNING);
    if (search == null) {
      Budget budget = session.newBudget();
      search = budget;
      var unused =
          requests
              .run(budget.child(), () -> enumerate(budget))
              .whenComplete((result, failure) -> ended(budget, result, failure));
    }
  }

  /** Pauses, and frees the processor and the solver. */
  synchronized void stop() {
    if (search != null) {
      search.cancel();
      search = null;
      enter(State.PAUSED);
    }
  }

  private SolveResult enumerate(Budget budget) {
    GroundModel ground = session.model(budget);
    PackedSolutions store = storeFor(ground);
    AnalysisListener collector =
        new AnalysisListener() {
          private int toSkip = store.size();

          @Override
          public boolean solution(Solution solution) {
            return toSkip-- > 0 || keep(solution, store, budget);
          }
        };
    return session.analyzer(ground).solve(Long.MAX_VALUE, budget, collector);
  }

  private synchronized PackedSolutions storeFor(GroundModel ground) {
    if (solutions == null) {
      model = ground;
      solutions = new PackedSolutions(ground);
    }
    return solutions;
  }

  private synchronized boolean keep(Solution solution, PackedSolutions store, Budget budget) {
    while (!budget.isSpent() && !store.isFull() && store.size() >= wanted) {
      state = State.PAUSED;
      listener.accept(this);
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        stop();
      }
    }
    if (budget.isSpent() || store.isFull()) {
      return false;
    }
    store.add(solution);
    listener.accept(this);
    return true;
  }

  private synchronized void ended(
      Budget budget, @Nullable SolveResult result, @Nullable Throwable failure) {
    if (budget.isSpent()) {
      return;
    }
    search = null;
    if (result != null) {
      enter(result.complete() ? State.COMPLETE : State.CAPPED);
    } else if (failure != null) {
      message = failure.getMessage();
      enter(State.FAILED);
    }
  }

  private void enter(State next) {
    state = next;
    notifyAll();
    listener.accept(this);
  }
}
