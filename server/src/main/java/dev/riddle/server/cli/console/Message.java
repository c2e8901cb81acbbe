package dev.riddle.server.cli.console;

import com.google.gson.JsonObject;
import dev.riddle.language.render.data.ModelJson;
import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.render.text.Style;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning, with as much of a place as it has.
 *
 * @param line from 1, or 0 if there is none; the same goes for the column
 * @param span the text to quote, if it is at hand
 */
public record Message(
    Diagnostic.Severity severity,
    String text,
    @Nullable String file,
    long line,
    long column,
    @Nullable Span span) {
  public static Message error(String text) {
    return new Message(Diagnostic.Severity.ERROR, text, null, 0, 0, null);
  }

  public static Message warning(String text) {
    return new Message(Diagnostic.Severity.WARNING, text, null, 0, 0, null);
  }

  public static Message of(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    return new Message(
        diagnostic.severity(),
        diagnostic.message(),
        span.source().name(),
        span.line(),
        span.column(),
        span);
  }

  public Message at(String file, long line, long column) {
    return new Message(severity, text, file, line, column, null);
  }

  public boolean isError() {
    return severity == Diagnostic.Severity.ERROR;
  }

  /** {@code file:line:column: error: message}, then the source line and a caret. */
  public String render(Style style) {
    String place = (file == null ? "riddle" : file) + (line > 0 ? ":" + line + ":" + column : "");
    String kind = isError() ? style.bad("error:") : style.notable("warning:");
    String heading =
        style.bold(Glyphs.printable(place) + ":") + " " + kind + " " + Glyphs.printable(text);
    return heading + "\n" + (span == null ? "" : Excerpt.of(span, style));
  }

  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("severity", ModelJson.word(severity));
    json.addProperty("line", line > 0 ? Long.valueOf(line) : null);
    json.addProperty("column", line > 0 ? Long.valueOf(column) : null);
    json.addProperty("message", text);
    json.addProperty("file", file);
    return json;
  }
}
