package dev.riddle.server.lsp.client;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.ModelException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The errors with which a request can end. */
public final class Failures {
  private Failures() {}

  public static ResponseErrorException invalid(String message) {
    return of(ResponseErrorCode.InvalidParams, message);
  }

  /** A well-formed request that cannot be met; the message is for the user. */
  public static ResponseErrorException failed(String message) {
    return of(ResponseErrorCode.RequestFailed, message);
  }

  public static ResponseErrorException modified() {
    return of(ResponseErrorCode.ContentModified, "The document has changed.");
  }

  public static ResponseErrorException cancelled() {
    return of(ResponseErrorCode.RequestCancelled, "Cancelled.");
  }

  public static ResponseErrorException outOfTime() {
    return failed("The time limit ran out first. The setting riddle.timeLimit raises it.");
  }

  public static ResponseErrorException notInitialized() {
    return of(ResponseErrorCode.ServerNotInitialized, "Send initialize first.");
  }

  static ResponseErrorException refused(ModelException refusal) {
    Diagnostic first =
        refusal.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
    return failed("The model has an error on line " + first.span().line() + ": " + first.message());
  }

  /** What to tell the user about something that no feature expected. */
  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Riddle ran out of memory. Make the model smaller, choose smaller encodings, or give"
          + " Java a larger heap with -Xmx.";
    }
    return "Internal error in Riddle, not in your model (" + failure + "). The log has details.";
  }

  private static ResponseErrorException of(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
