package dev.riddle.server.lsp.command;

import com.google.gson.JsonObject;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.inspect.compare.Encodable;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.Span;
import dev.riddle.server.lsp.client.Failures;
import dev.riddle.server.lsp.client.Fields;
import dev.riddle.server.lsp.client.ProgressReports;
import dev.riddle.server.lsp.document.Document;
import dev.riddle.server.lsp.live.Session;
import dev.riddle.solver.budget.Budget;
import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;

/**
 * One run of a long command.
 *
 * @param budget ends when the client cancels or the document changes
 */
record Call(Session session, Fields arguments, Budget budget, ProgressReports.Report progress) {
  Document document() {
    return session.document();
  }

  GroundModel model() {
    return session.model(budget);
  }

  CompileOptions options() {
    return session.settings().compileOptions();
  }

  /** A budget that also ends at the time limit, counted from now. */
  Budget timed() {
    return budget.withTimeout(session.settings().timeLimit());
  }

  /** The span of the statement at the argument {@code position}, if there is that argument. */
  Optional<Span> statementIn(GroundModel model) {
    return arguments
        .position("position")
        .map(document()::offsetAt)
        .map(offset -> Encodable.at(model, offset).orElseThrow(Call::noStatement).span());
  }

  static ResponseErrorException noStatement() {
    return Failures.failed("Put the cursor in a rule, a hint or a declaration of unknowns.");
  }

  /** A result that says which version it speaks of. */
  JsonObject newResult() {
    JsonObject result = new JsonObject();
    result.addProperty("version", document().version());
    return result;
  }
}
