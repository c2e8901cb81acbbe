package dev.riddle.server.lsp.client;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.riddle.language.source.Spelling;
import dev.riddle.solver.encode.Encoding;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.jspecify.annotations.Nullable;

/** A JSON object from the client. A field of the wrong shape is refused as invalid params. */
public final class Fields {
  private final JsonObject json;

  /** Anything but an object has no fields. */
  public Fields(@Nullable Object json) {
    this.json = json instanceof JsonObject object ? object : new JsonObject();
  }

  public static ResponseErrorException missing(String name) {
    return Failures.invalid("\"" + name + "\" is missing");
  }

  /** The object under this name if there is one, and else this object. */
  Fields section(String name) {
    return json.get(name) instanceof JsonObject inner ? new Fields(inner) : this;
  }

  public Optional<Boolean> flag(String name) {
    return primitive(name, JsonPrimitive::isBoolean, "true or false")
        .map(JsonPrimitive::getAsBoolean);
  }

  public Optional<String> text(String name) {
    return primitive(name, JsonPrimitive::isString, "a string").map(JsonPrimitive::getAsString);
  }

  /** A whole number; one beyond the range of an int counts as the largest int. */
  public Optional<Integer> whole(String name, int least) {
    Predicate<JsonPrimitive> fits =
        value -> value.isNumber() && value.getAsDouble() >= least && value.getAsDouble() % 1 == 0;
    return primitive(name, fits, "a whole number from " + least)
        .map(value -> (int) value.getAsDouble());
  }

  Optional<Duration> seconds(String name) {
    Predicate<JsonPrimitive> fits = value -> value.isNumber() && value.getAsDouble() > 0;
    return primitive(name, fits, "a number of seconds above 0")
        .map(value -> Duration.ofNanos((long) (value.getAsDouble() * 1e9)));
  }

  public Optional<Position> position(String name) {
    return field(name)
        .map(Fields::new)
        .map(place -> new Position(place.coordinate("line"), place.coordinate("character")));
  }

  private int coordinate(String name) {
    return whole(name, 0).orElseThrow(() -> missing(name));
  }

  /** A list of encoding names, or one string of them with commas between. */
  public Optional<List<Encoding>> encodings(String name) {
    return field(name).map(value -> names(name, value).map(Fields::encoding).toList());
  }

  private static Stream<String> names(String name, JsonElement value) {
    if (value instanceof JsonArray list) {
      return list.asList().stream().flatMap(item -> names(name, item));
    }
    if (value instanceof JsonPrimitive text && text.isString()) {
      return Arrays.stream(text.getAsString().split(","))
          .map(String::strip)
          .filter(word -> !word.isEmpty());
    }
    throw mustBe(name, "a list of encoding names");
  }

  private static Encoding encoding(String name) {
    List<String> known = Arrays.stream(Encoding.values()).map(Encoding::key).toList();
    String advice =
        Spelling.nearest(name, known).map(near -> "; did you mean " + near + "?").orElse("");
    return Encoding.named(name)
        .orElseThrow(() -> Failures.invalid("there is no encoding \"" + name + "\"" + advice));
  }

  private Optional<JsonPrimitive> primitive(
      String name, Predicate<JsonPrimitive> fits, String expected) {
    return field(name)
        .map(
            value -> {
              if (value instanceof JsonPrimitive primitive && fits.test(primitive)) {
                return primitive;
              }
              throw mustBe(name, expected);
            });
  }

  private Optional<JsonElement> field(String name) {
    return Optional.ofNullable(json.get(name)).filter(value -> !value.isJsonNull());
  }

  private static ResponseErrorException mustBe(String name, String expected) {
    return Failures.invalid("\"" + name + "\" must be " + expected);
  }
}
