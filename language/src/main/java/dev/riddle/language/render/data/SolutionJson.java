package dev.riddle.language.render.data;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Declaration;
import dev.riddle.language.model.Domain;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.layout.Values;
import java.util.ArrayList;
import java.util.List;

/** The JSON of one model's solutions. It writes text directly, as there may be millions. */
public final class SolutionJson {
  private final List<Field> fields = new ArrayList<>();
  private final List<Show> shows = new ArrayList<>();

  /** A declaration, with the JSON of its name and of its enum's members worked out once. */
  private record Field(Declaration declaration, String key, int[] lengths, List<String> members) {}

  /** A show, with the JSON before its value. */
  private record Show(GroundModel.Display display, String start, String end) {}

  public SolutionJson(GroundModel model) {
    for (Declaration declaration : model.declarations()) {
      if (!declaration.aux()) {
        fields.add(field(declaration));
      }
    }
    for (GroundModel.Display display : model.displays()) {
      String label = display.instance().statement().label();
      String start = "{\"label\":" + (label == null ? "null" : quote(label)) + ",\"value\":";
      String end = ",\"bindings\":" + ModelJson.bindings(display.instance()) + "}";
      shows.add(new Show(display, start, end));
    }
  }

  private static Field field(Declaration declaration) {
    int[] lengths = new int[declaration.indexSets().size()];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = declaration.indexSets().get(i).size().intValueExact();
    }
    List<String> members = new ArrayList<>();
    if (declaration.domain() instanceof Domain.Members domain) {
      domain.allMembers().forEach(member -> members.add(quote(member)));
    }
    return new Field(declaration, quote(declaration.name()) + ":", lengths, members);
  }

  private static String quote(String text) {
    return new JsonPrimitive(text).toString();
  }

  /**
   * A line of JSON Lines, without its end: {@code type}, {@code values}, {@code show} and so on.
   */
  public String line(String type, Solution solution) {
    return openLine(type, solution).append('}').toString();
  }

  /** The line for a better solution on the way to the optimum, with the bound so far. */
  public String progressLine(Optimum optimum) {
    return openLine("progress", optimum.best()) + ",\"bound\":" + optimum.bound() + "}";
  }

  private StringBuilder openLine(String type, Solution solution) {
    StringBuilder out = new StringBuilder(256).append("{\"type\":\"").append(type).append("\",");
    appendMembers(out, solution.values());
    if (solution.objective() != null) {
      out.append(",\"objective\":").append(solution.objective());
    }
    if (!solution.givenUp().isEmpty()) {
      out.append(",\"givenUp\":")
          .append(ModelJson.array(solution.givenUp(), SolutionJson::preference));
    }
    return out;
  }

  private static JsonObject preference(GroundModel.Preference preference) {
    JsonObject json = ModelJson.instance(preference.instance());
    json.addProperty("weight", preference.weight());
    return json;
  }

  /** An object with {@code values} and {@code show}. */
  public JsonObject toJson(Assignment solution) {
    StringBuilder out = new StringBuilder("{");
    appendMembers(out, solution);
    return JsonParser.parseString(out.append('}').toString()).getAsJsonObject();
  }

  /** The value of each unknown that is not aux. */
  public JsonObject values(Assignment solution) {
    JsonObject json = new JsonObject();
    for (Field field : fields) {
      json.add(field.declaration.name(), ModelJson.datum(Values.of(field.declaration, solution)));
    }
    return json;
  }

  private void appendMembers(StringBuilder out, Assignment solution) {
    out.append("\"values\":{");
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      out.append(i == 0 ? "" : ",").append(field.key);
      appendSlice(out, field, 0, field.declaration.firstId(), solution);
    }
    out.append("},\"show\":[");
    for (int i = 0; i < shows.size(); i++) {
      Show show = shows.get(i);
      out.append(i == 0 ? "" : ",").append(show.start);
      out.append(ModelJson.datum(show.display.value().apply(solution))).append(show.end);
    }
    out.append(']');
  }

  /** Writes the part of an array that starts at {@code id}, and returns the id after it. */
  private static int appendSlice(
      StringBuilder out, Field field, int dimension, int id, Assignment solution) {
    if (dimension == field.lengths.length) {
      appendValue(out, field, id, solution);
      return id + 1;
    }
    int next = id;
    out.append('[');
    for (int i = 0; i < field.lengths[dimension]; i++) {
      if (i > 0) {
        out.append(',');
      }
      next = appendSlice(out, field, dimension + 1, next, solution);
    }
    out.append(']');
    return next;
  }

  private static void appendValue(StringBuilder out, Field field, int id, Assignment solution) {
    if (field.declaration.domain() instanceof Domain.Bool) {
      out.append(solution.isTrue(id));
    } else if (!field.members.isEmpty()) {
      out.append(field.members.get((int) solution.longValue(id)));
    } else if (solution.fitsLong(id)) {
      out.append(solution.longValue(id));
    } else {
      out.append(solution.value(id));
    }
  }
}
