package dev.riddle.server.lsp.command;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Owner;
import dev.riddle.language.render.data.ModelJson;
import dev.riddle.language.source.Span;
import dev.riddle.server.lsp.document.Ranges;
import dev.riddle.server.lsp.view.Marks;
import java.util.List;

/** Adds source ranges to the command line's JSON. */
final class Places {
  private static final Gson GSON = new Gson();

  private Places() {}

  static JsonElement range(Span span) {
    return GSON.toJsonTree(Ranges.of(span));
  }

  /** Gives {@code json} the {@code range} of the owner's statement and its grid {@code cells}. */
  static void locate(JsonObject json, Owner owner) {
    List<Span> cells = owner instanceof Instance instance ? Marks.cellsOf(instance) : List.of();
    json.add("range", range(owner.span()));
    json.add("cells", ModelJson.array(cells, Places::range));
  }
}
