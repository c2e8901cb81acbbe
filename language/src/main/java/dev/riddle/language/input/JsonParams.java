package dev.riddle.language.input;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.riddle.language.ground.Argument;
import dev.riddle.language.model.Datum;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a JSON object of params. {@code null} is the blank, and an array is a list. */
public final class JsonParams {
  /** Keeps a number such as 1e999999999 from being written out. */
  private static final int LARGEST_EXPONENT = 1000;

  private final JsonPlaces places;
  private final JsonReader reader;

  private JsonParams(Span json) {
    this.places = new JsonPlaces(json);
    this.reader = new JsonReader(new StringReader(places.text()));
    reader.setStrictness(Strictness.STRICT);
  }

  /** The params in the order written. Throws {@link ModelException} at the first fault. */
  public static Map<String, Argument> read(Span json) {
    JsonParams params = new JsonParams(json);
    try {
      return params.readObject();
    } catch (IOException e) {
      throw params.places.syntaxError(e);
    }
  }

  /** The lines of a JSON Lines file that are not empty. */
  public static List<Span> lines(Source source) {
    List<Span> lines = new ArrayList<>();
    for (int line = 1; line <= source.lineCount(); line++) {
      String text = source.lineText(line);
      if (!text.chars().allMatch(JsonPlaces::isSpace)) {
        int start = source.lineStart(line);
        lines.add(new Span(source, start, start + text.length()));
      }
    }
    return lines;
  }

  /** Whether a text has several lines, the first two of which look like whole objects. */
  public static boolean looksLikeLines(Source source) {
    List<String> first =
        source.text().lines().map(String::strip).filter(line -> !line.isEmpty()).limit(2).toList();
    return first.size() == 2
        && first.get(0).endsWith("}")
        && first.stream().allMatch(line -> line.startsWith("{"));
  }

  private Map<String, Argument> readObject() throws IOException {
    places.requireObject();
    Map<String, Argument> params = new LinkedHashMap<>();
    reader.beginObject();
    while (reader.hasNext()) {
      String name = composed(reader.nextName());
      Span origin = places.tokenBefore(reader);
      if (params.put(name, new Argument.Data(readValue(), origin)) != null) {
        throw new ModelException(origin, "\"" + name + "\" is given twice");
      }
    }
    reader.endObject();
    places.requireEnd(reader);
    return params;
  }

  private Datum readValue() throws IOException {
    JsonToken token = reader.peek();
    return switch (token) {
      case BEGIN_ARRAY -> readList();
      case BOOLEAN -> new Datum.Bool(reader.nextBoolean());
      case NUMBER -> new Datum.Int(readInteger());
      case STRING -> new Datum.Text(composed(reader.nextString()));
      case NULL -> {
        reader.nextNull();
        yield new Datum.Blank();
      }
      default ->
          throw new ModelException(
              places.tokenBefore(reader),
              "a param cannot hold an object; use integers, Booleans, strings, null and arrays");
    };
  }

  private Datum readList() throws IOException {
    List<Datum> items = new ArrayList<>();
    reader.beginArray();
    while (reader.hasNext()) {
      items.add(readValue());
    }
    reader.endArray();
    return new Datum.Listing(items, null);
  }

  /** Takes 3.0 too, as data tools write the integers of a column with blanks that way. */
  private BigInteger readInteger() throws IOException {
    String written = reader.nextString();
    try {
      BigDecimal number = new BigDecimal(written);
      if (Math.abs((long) number.scale()) <= LARGEST_EXPONENT) {
        return number.toBigIntegerExact();
      }
    } catch (ArithmeticException | NumberFormatException e) {
      throw new ModelException(
          places.tokenBefore(reader),
          written + " is not an integer; scale such numbers to whole ones, such as cents");
    }
    throw new ModelException(
        places.tokenBefore(reader), "the exponent of " + written + " is too large");
  }

  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
