package dev.riddle.language.render.data;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.analysis.result.Step;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Layer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The JSON of values, instances, facts and steps. */
public final class ModelJson {
  private ModelJson() {}

  public static <T> JsonArray array(List<T> items, Function<T, JsonElement> toJson) {
    JsonArray array = new JsonArray(items.size());
    for (T item : items) {
      array.add(toJson.apply(item));
    }
    return array;
  }

  /** The blank is null, and an enum member its name. */
  public static JsonElement datum(Datum value) {
    if (value instanceof Datum.Bool bool) {
      return new JsonPrimitive(bool.value());
    }
    if (value instanceof Datum.Int integer) {
      return new JsonPrimitive(integer.value());
    }
    if (value instanceof Datum.Listing list) {
      return array(list.items(), ModelJson::datum);
    }
    if (value instanceof Datum.Picture picture) {
      JsonObject json = new JsonObject();
      json.addProperty("rows", picture.rows());
      json.addProperty("columns", picture.columns());
      json.add("layers", array(picture.layers(), ModelJson::layer));
      return json;
    }
    return value instanceof Datum.Blank ? JsonNull.INSTANCE : new JsonPrimitive(value.text());
  }

  private static JsonObject layer(Layer layer) {
    if (layer instanceof Layer.Lines lines) {
      JsonObject json = new JsonObject();
      json.addProperty("kind", "lines");
      json.add("across", array(lines.across(), row -> array(row, JsonPrimitive::new)));
      json.add("down", array(lines.down(), row -> array(row, JsonPrimitive::new)));
      return json;
    }
    if (layer instanceof Layer.Shade shade) {
      return cellLayer("shade", shade.cells());
    }
    if (layer instanceof Layer.Borders borders) {
      return cellLayer("borders", borders.cells());
    }
    return cellLayer("values", ((Layer.Values) layer).cells());
  }

  private static JsonObject cellLayer(String kind, List<List<Datum>> cells) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", kind);
    json.add("cells", array(cells, row -> array(row, ModelJson::datum)));
    return json;
  }

  public static JsonObject instance(Instance instance) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", word(instance.statement().kind()));
    json.addProperty("label", instance.statement().label());
    json.addProperty("line", instance.span().line());
    json.add("bindings", bindings(instance));
    return json;
  }

  public static JsonArray instances(List<Instance> instances) {
    return array(instances, ModelJson::instance);
  }

  static JsonObject bindings(Instance instance) {
    JsonObject json = new JsonObject();
    for (Instance.Binding binding : instance.bindings()) {
      json.add(binding.name(), datum(binding.value()));
    }
    return json;
  }

  public static JsonObject fact(Fact fact) {
    JsonObject json = new JsonObject();
    json.addProperty("unknown", fact.unknown().name());
    json.add(fact.is() ? "is" : "isNot", datum(fact.datum()));
    return json;
  }

  public static JsonObject step(Step step) {
    JsonObject json = new JsonObject();
    json.addProperty("type", "step");
    json.addProperty("number", step.number());
    json.add("because", instances(step.because()));
    json.add("given", array(step.given(), ModelJson::fact));
    json.add("facts", array(step.facts(), ModelJson::fact));
    json.addProperty("text", step.sentence());
    return json;
  }

  /** The name of a constant, as JSON spells it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
