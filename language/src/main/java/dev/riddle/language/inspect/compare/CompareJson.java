package dev.riddle.language.inspect.compare;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.riddle.language.analysis.result.Status;
import dev.riddle.language.compile.Size;
import dev.riddle.language.render.data.ModelJson;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Comparisons, as docs/trace-and-compare.md describes them. */
public final class CompareJson {
  private CompareJson() {}

  public static JsonObject row(Row row) {
    JsonObject json = new JsonObject();
    Alternative alternative = row.alternative();
    if (alternative == null) {
      json.addProperty("type", "heuristic");
      json.addProperty("heuristic", row.name());
    } else {
      json.addProperty("type", "encoding");
      json.addProperty("using", row.name());
      json.addProperty("kind", alternative.kindsText());
      json.addProperty("inUse", alternative.inUse());
    }
    json.addProperty("status", row.refusal() != null ? "over-limit" : ModelJson.word(status(row)));
    Alternative.Sizes sizes = row.sizes();
    addSize(json, sizes == null ? null : sizes.part());
    if (sizes != null && !sizes.part().equals(sizes.whole())) {
      json.addProperty("modelVariables", sizes.whole().variables());
      json.addProperty("modelClauses", sizes.whole().clauses());
    }
    Effort effort = row.effort();
    json.addProperty("conflicts", effort == null ? null : effort.counts().get("conflicts"));
    json.addProperty("decisions", effort == null ? null : effort.counts().get("decisions"));
    json.addProperty("seconds", effort == null ? null : toMicroseconds(effort));
    addMessage(json, row.refusal());
    return json;
  }

  /** A decimal, so that a short time is not written with an exponent. */
  private static BigDecimal toMicroseconds(Effort effort) {
    return BigDecimal.valueOf(effort.time().toNanos() / 1000, 6);
  }

  private static Status status(Row row) {
    return row.effort() == null || row.timedOut() ? Status.UNKNOWN : row.effort().status();
  }

  /** The last line: what the runs found out about the model. */
  public static JsonObject result(List<Row> rows) {
    Status status =
        rows.stream()
            .map(CompareJson::status)
            .filter(s -> s != Status.UNKNOWN)
            .findFirst()
            .orElse(Status.UNKNOWN);
    JsonObject json = new JsonObject();
    json.addProperty("type", "result");
    json.addProperty("status", ModelJson.word(status));
    json.addProperty("complete", !rows.isEmpty() && rows.stream().noneMatch(Row::timedOut));
    return json;
  }

  public static JsonObject form(Form form) {
    JsonObject json = new JsonObject();
    json.addProperty("type", "form");
    json.addProperty("using", form.encoding().key());
    addSize(json, form.size());
    json.add("listed", ModelJson.array(form.clauses(), JsonPrimitive::new));
    addMessage(json, form.refusal());
    return json;
  }

  private static void addSize(JsonObject json, @Nullable Size size) {
    json.addProperty("variables", size == null ? null : size.variables());
    json.addProperty("clauses", size == null ? null : size.clauses());
    json.addProperty("literals", size == null ? null : size.literals());
  }

  private static void addMessage(JsonObject json, @Nullable String message) {
    if (message != null) {
      json.addProperty("message", message);
    }
  }
}
