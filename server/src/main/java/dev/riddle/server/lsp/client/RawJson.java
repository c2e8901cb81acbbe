package dev.riddle.server.lsp.client;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;

/** A result that is sent as it is. LSP4J would drop the null fields of a JSON tree. */
@JsonAdapter(RawJson.Adapter.class)
public record RawJson(String text) {
  public static RawJson of(JsonElement tree) {
    return new RawJson(tree.toString());
  }

  /** Copies the text. */
  static final class Adapter extends TypeAdapter<RawJson> {
    @Override
    public void write(JsonWriter out, RawJson json) throws IOException {
      out.jsonValue(json.text());
    }

    @Override
    public RawJson read(JsonReader in) {
      return of(JsonParser.parseReader(in));
    }
  }
}
