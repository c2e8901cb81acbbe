package dev.riddle.server.lsp.view;

import com.google.gson.JsonObject;
import dev.riddle.language.render.data.ModelJson;
import dev.riddle.server.lsp.live.Snapshot;
import java.util.Set;

/** The {@code riddle/status} notification. */
final class StatusReports {
  private static final Set<Snapshot.State> WITHOUT_RESULTS =
      Set.of(Snapshot.State.PENDING, Snapshot.State.ERROR, Snapshot.State.OFF);

  private StatusReports() {}

  static JsonObject of(Snapshot snapshot) {
    JsonObject status = new JsonObject();
    status.addProperty("uri", snapshot.document().uri());
    status.addProperty("version", snapshot.document().version());
    status.addProperty("verdict", ModelJson.word(snapshot.state()));
    status.addProperty("text", Verdicts.headline(snapshot));
    status.addProperty("busy", snapshot.busy());
    status.addProperty("stale", WITHOUT_RESULTS.contains(snapshot.state()));
    if (snapshot.sizes() != null) {
      status.addProperty("variables", snapshot.sizes().total().variables());
      status.addProperty("clauses", snapshot.sizes().total().clauses());
    }
    if (snapshot.optimum() != null) {
      status.addProperty("objective", snapshot.optimum().objective().toString());
      status.addProperty("optimal", snapshot.optimum().proved());
    }
    if (snapshot.selection() != null) {
      status.addProperty("solution", snapshot.selection().number());
    }
    if (snapshot.canContinue()) {
      status.addProperty("canContinue", true);
    }
    return status;
  }
}
