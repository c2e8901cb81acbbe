package dev.riddle.language.input;

import com.google.gson.stream.JsonReader;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Span;
import java.io.EOFException;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns Gson's positions into spans, and its complaints into messages for an author. */
final class JsonPlaces {
  private static final Pattern POSITION = Pattern.compile(" at line (\\d+) column (\\d+)");
  private static final String PUNCTUATION = "{}[],:";

  private final Span json;

  /** The JSON with every space outside strings made plain, so that it is all on Gson's line 1. */
  private final String text;

  JsonPlaces(Span json) {
    this.json = json;
    this.text = withPlainSpaces(json.text());
  }

  String text() {
    return text;
  }

  static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }

  private static String withPlainSpaces(String json) {
    char[] characters = json.toCharArray();
    boolean inString = false;
    for (int i = 0; i < characters.length; i++) {
      if (inString && characters[i] == '\\') {
        i++;
      } else if (characters[i] == '"') {
        inString = !inString;
      } else if (!inString && isSpace(characters[i])) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }

  void requireObject() {
    int damage = Math.max(text.indexOf('\uFFFD'), text.indexOf('\0'));
    if (damage >= 0) {
      throw new ModelException(at(damage), "a character here is damaged; save the file as UTF-8");
    }
    int start = skipSpaces(0);
    if (!text.startsWith("{", start)) {
      String found = start == text.length() ? ", but the file is empty" : "";
      throw new ModelException(
          at(start), "expected a JSON object of params, such as {\"n\": 8}" + found);
    }
  }

  void requireEnd(JsonReader reader) {
    int rest = skipSpaces(offset(reader.toString()));
    if (rest < text.length()) {
      throw new ModelException(
          at(rest),
          "more text follows the JSON object; for several runs, put each object on its own line"
              + " of a .jsonl file");
    }
  }

  /** The token that the reader has just passed. */
  Span tokenBefore(JsonReader reader) {
    int end = offset(reader.toString());
    int start = end - 1;
    if (text.charAt(start) == '"') {
      start = text.lastIndexOf('"', start - 1);
    } else {
      while (start > 0 && isInWord(start) && isInWord(start - 1)) {
        start--;
      }
    }
    return new Span(json.source(), json.start() + start, json.start() + end);
  }

  ModelException syntaxError(IOException failure) {
    String complaint = String.valueOf(failure.getMessage());
    if (failure instanceof EOFException) {
      return new ModelException(
          at(text.stripTrailing().length()), "the JSON ends before its last bracket is closed");
    }
    int offset = offset(complaint);
    // Gson stands after punctuation that it did not expect, but before a word.
    boolean beforeWord = complaint.startsWith("Use ") && isInWord(offset) && !isInWord(offset - 1);
    int place = beforeWord && "'/#;=".indexOf(text.charAt(offset - 1)) < 0 ? offset : offset - 1;
    return new ModelException(at(Math.max(0, place)), explain(complaint, Math.max(0, place)));
  }

  private String explain(String complaint, int place) {
    char found = text.charAt(place);
    if (complaint.startsWith("Nesting limit")) {
      return "the JSON is nested too deeply, past the limit of 255 levels";
    }
    if (complaint.startsWith("Unterminated string") || complaint.startsWith("Unescaped control")) {
      return "a JSON string is not closed on its line, or holds a tab";
    }
    if ("'“”„‘’".indexOf(found) >= 0) {
      return "JSON needs straight double quotes, not " + found;
    }
    if (found == '/' || found == '#') {
      return "JSON has no comments";
    }
    if ((found == ']' || found == '}') && text.substring(0, place).stripTrailing().endsWith(",")) {
      return "JSON allows no comma before " + found;
    }
    if (complaint.startsWith("Unterminated")) {
      return "expected a comma or " + (complaint.contains("array") ? "]" : "}") + " in the JSON";
    }
    if (complaint.startsWith("Expected ':'")) {
      return "expected a colon after the name in the JSON";
    }
    return "this is not JSON: expected a name or string in double quotes, an integer, true, false,"
        + " null or an array";
  }

  private boolean isInWord(int offset) {
    return offset >= 0
        && offset < text.length()
        && text.charAt(offset) != ' '
        && PUNCTUATION.indexOf(text.charAt(offset)) < 0;
  }

  private int skipSpaces(int from) {
    int offset = from;
    while (text.startsWith(" ", offset)) {
      offset++;
    }
    return offset;
  }

  private int offset(String description) {
    Matcher position = POSITION.matcher(description);
    return position.find() ? Math.min(Integer.parseInt(position.group(2)) - 1, text.length()) : 0;
  }

  private Span at(int offset) {
    return new Span(json.source(), json.start() + offset, json.start() + offset);
  }
}
