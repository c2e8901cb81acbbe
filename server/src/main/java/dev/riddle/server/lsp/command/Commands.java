package dev.riddle.server.lsp.command;

import dev.riddle.server.lsp.client.CommandName;
import dev.riddle.server.lsp.client.Editor;
import dev.riddle.server.lsp.client.Failures;
import dev.riddle.server.lsp.client.Fields;
import dev.riddle.server.lsp.client.ProgressReports;
import dev.riddle.server.lsp.client.Requests;
import dev.riddle.server.lsp.live.Session;
import dev.riddle.server.lsp.live.Sessions;
import dev.riddle.server.lsp.view.Verdicts;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.StoppedException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.jspecify.annotations.Nullable;

/** Hands each command to its class, and turns the ways in which it can end into responses. */
public final class Commands {
  private final Editor editor;
  private final Sessions sessions;
  private final Requests requests;
  private final ProgressReports progress;
  private final Listings listings;
  private final CnfExport cnf;

  public Commands(Editor editor, Sessions sessions, Requests requests, Listings listings) {
    this.editor = editor;
    this.sessions = sessions;
    this.requests = requests;
    this.progress = new ProgressReports(editor);
    this.listings = listings;
    this.cnf = new CnfExport(editor);
  }

  public void cancel(WorkDoneProgressCancelParams params) {
    progress.cancel(params.getToken());
  }

  public CompletableFuture<@Nullable Object> execute(ExecuteCommandParams request) {
    CommandName name =
        CommandName.withId(request.getCommand())
            .orElseThrow(() -> Failures.invalid("there is no command " + request.getCommand()));
    Fields arguments = argumentsOf(request);
    return switch (name) {
      case NEXT_SOLUTION -> act(arguments, this::showNext);
      case PREVIOUS_SOLUTION -> act(arguments, Session::showPrevious);
      case KEEP_SOLVING -> act(arguments, Session::keepSolving);
      case STOP_SOLVING -> act(arguments, Session::stopSolving);
      case SHOW_VERDICT -> act(arguments, this::showVerdict);
      case APPLY_ENCODING ->
          act(arguments, session -> EncodingSwitch.apply(editor, session, arguments));
      case SHOW_CNF -> compute("Writing the CNF", request, cnf::show);
      case CNF -> compute("Writing the CNF", request, CnfExport::text);
      case ENUMERATE -> compute("Enumerating solutions", request, Enumeration::run);
      case STEPS -> compute("Finding steps", request, Steps::run);
      case TRACE -> compute("Tracing the search", request, Inspection::trace);
      case IMPLICATION_GRAPH -> compute("Tracing the search", request, Inspection::graph);
      case COMPARE -> compute("Comparing encodings", request, Inspection::compare);
      case LISTING_START -> now(listings.start(sessionOf(arguments), arguments));
      case LISTING_MORE -> now(listings.more(arguments));
      case LISTING_STOP -> now(listings.stop(arguments));
      case LISTING_PAGE -> draw(arguments, listing -> ListingViews.page(listing, arguments));
      case LISTING_EXPORT -> draw(arguments, listing -> ListingViews.export(listing, arguments));
    };
  }

  private static Fields argumentsOf(ExecuteCommandParams request) {
    List<Object> arguments = request.getArguments();
    return new Fields(arguments == null || arguments.isEmpty() ? null : arguments.get(0));
  }

  private Session sessionOf(Fields arguments) {
    String uri = arguments.text("uri").orElseThrow(() -> Fields.missing("uri"));
    return sessions.find(uri).orElseThrow(() -> Failures.invalid(uri + " is not open"));
  }

  private static CompletableFuture<@Nullable Object> now(Object result) {
    return CompletableFuture.completedFuture(result);
  }

  private CompletableFuture<@Nullable Object> act(Fields arguments, Consumer<Session> action) {
    Session session = sessionOf(arguments);
    return requests.run(
        session.newBudget(),
        () -> {
          action.accept(session);
          return null;
        });
  }

  private CompletableFuture<@Nullable Object> draw(
      Fields arguments, Function<Listing, Object> view) {
    Listing listing = listings.find(arguments);
    return requests.run(listing.session().newBudget(), () -> view.apply(listing));
  }

  private CompletableFuture<@Nullable Object> compute(
      String title, ExecuteCommandParams request, Function<Call, @Nullable Object> work) {
    Fields arguments = argumentsOf(request);
    Session session = sessionOf(arguments);
    Budget budget = session.newBudget();
    return requests.run(
        budget,
        () -> {
          try (var report = progress.begin(title, request.getWorkDoneToken(), budget)) {
            return finish(new Call(session, arguments, budget, report), work);
          }
        });
  }

  /** What was interrupted is never passed off as a result. */
  private static @Nullable Object finish(Call call, Function<Call, @Nullable Object> work) {
    try {
      Object result = work.apply(call);
      call.budget().check();
      return result;
    } catch (StoppedException stopped) {
      if (!call.session().isCurrent()) {
        throw Failures.modified();
      }
      throw call.budget().isSpent() ? Failures.cancelled() : Failures.outOfTime();
    }
  }

  private void showNext(Session session) {
    if (!session.showNext() && session.isCurrent()) {
      editor.show(MessageType.Warning, "Riddle found no further solution within the time limit.");
    }
  }

  private void showVerdict(Session session) {
    editor.show(MessageType.Info, Verdicts.explanation(session.snapshot()));
  }
}
