package dev.riddle.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.riddle.server.cli.console.Console;
import dev.riddle.server.cli.console.Terminals;
import dev.riddle.solver.budget.Budget;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/** What the command line did, run inside the test's own process. */
public record Run(int status, String out, String err) {
  /** Each argument is passed as its {@code toString}. */
  public static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  public static Run withInput(String input, Object... arguments) {
    return withInput(input.getBytes(UTF_8), Terminals.NONE, arguments);
  }

  static Run withInput(byte[] input, Terminals terminals, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        invoke(new Console(new ByteArrayInputStream(input), out, err, terminals), arguments);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static int invoke(Console console, Object... arguments) {
    List<String> words = Arrays.stream(arguments).map(Object::toString).toList();
    try {
      return new Invocation(words, console, Budget.standard()).run();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** The JSON lines of one type. Every line of the output must be JSON. */
  public List<JsonObject> lines(String type) {
    return out.lines()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .filter(line -> line.get("type").getAsString().equals(type))
        .toList();
  }

  /** The result, which must be the last line and the only one of its type. */
  public JsonObject result() {
    List<JsonObject> results = lines("result");
    assertThat(results).as(out + err).hasSize(1);
    assertThat(out).endsWith(results.get(0) + "\n");
    return results.get(0);
  }

  /** A field of the result as JSON text, with single quotes for double ones. */
  public String field(String name) {
    return String.valueOf(result().get(name)).replace('"', '\'');
  }
}
