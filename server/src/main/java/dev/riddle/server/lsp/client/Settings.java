package dev.riddle.server.lsp.client;

import dev.riddle.language.compile.CompileOptions;
import dev.riddle.solver.encode.Encoding;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;

/**
 * What the user has chosen. Nothing here can name a program or a file.
 *
 * @param encodings defaults that beat the file's own
 */
public record Settings(boolean liveSolving, Duration timeLimit, List<Encoding> encodings) {
  public static final Settings STANDARD = new Settings(true, Duration.ofSeconds(10), List.of());

  static final String SECTION = "riddle";

  public CompileOptions compileOptions() {
    return CompileOptions.STANDARD.withUsing(encodings);
  }

  /**
   * These settings with the values that {@code json} has, in its section or at its top.
   *
   * @param complaints hears of each bad value, which changes nothing
   */
  public Settings updated(Fields json, Consumer<String> complaints) {
    Fields section = json.section(SECTION);
    return new Settings(
        read(() -> section.flag("liveSolving"), liveSolving, complaints),
        read(() -> section.seconds("timeLimit"), timeLimit, complaints),
        read(() -> section.encodings("encodings"), encodings, complaints));
  }

  private static <T> T read(Supplier<Optional<T>> field, T old, Consumer<String> complaints) {
    try {
      return field.get().orElse(old);
    } catch (ResponseErrorException bad) {
      complaints.accept("Riddle ignores a setting: " + bad.getMessage());
      return old;
    }
  }
}
