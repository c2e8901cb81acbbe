package dev.riddle.server.lsp.command;

import com.google.gson.JsonObject;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.data.SolutionJson;

/** Writes {@code {"solutions":[…],"complete":…}}, up to a size that a client can still take. */
final class SolutionsJson {
  /** The longest text that a command returns. */
  static final int MOST_CHARACTERS = 100_000_000;

  private final SolutionJson writer;
  private final StringBuilder text = new StringBuilder("{\"solutions\":[");
  private int count;

  SolutionsJson(GroundModel model) {
    this.writer = new SolutionJson(model);
  }

  /** Returns whether there is room for more. */
  boolean add(Solution solution) {
    text.append(count == 0 ? "\n" : ",\n").append(writer.line("solution", solution));
    count++;
    return text.length() < MOST_CHARACTERS;
  }

  int count() {
    return count;
  }

  /** The whole object, with these fields after the solutions. */
  String finish(JsonObject fields) {
    return text.append("\n],").append(fields.toString().substring(1)).toString();
  }
}
