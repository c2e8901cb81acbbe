package dev.riddle.server.lsp.client;

import com.google.gson.JsonObject;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;

/** The standard client, and the two notifications that a client may ask for on top. */
public interface RiddleClient extends LanguageClient {
  @JsonNotification("riddle/status")
  void status(JsonObject status);

  @JsonNotification("riddle/solutions")
  void solutions(JsonObject listing);
}
