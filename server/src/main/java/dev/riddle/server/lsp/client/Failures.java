package dev.riddle.server.lsp.client;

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
