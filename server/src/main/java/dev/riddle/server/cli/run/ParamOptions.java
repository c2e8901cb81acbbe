package dev.riddle.server.cli.run;

import dev.riddle.language.ground.Argument;
import dev.riddle.language.input.JsonParams;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.server.cli.console.FileNames;
import dev.riddle.server.cli.console.Message;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.text.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that replace a model's params. */
final class ParamOptions {
  @Option(
      names = "-D",
      paramLabel = "NAME=EXPR",
      description = "Replace a param. NAME=@FILE reads the file as a grid.")
  private List<String> definitions = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "Read params from a JSON object. A .jsonl file gives one run for each line.")
  private @Nullable String data;

  /** The names of the files that these options read. */
  List<String> files() {
    List<String> files = new ArrayList<>();
    for (String definition : definitions) {
      String value = definition.substring(definition.indexOf('=') + 1);
      if (value.startsWith("@")) {
        files.add(value.substring(1));
      }
    }
    if (data != null) {
      files.add(data);
    }
    return files;
  }

  /** The params of {@code -D}; of two with one name, the later counts. */
  Map<String, Argument> definitions(Session session, Budget budget) {
    Map<String, Argument> arguments = new LinkedHashMap<>();
    for (String definition : definitions) {
      int sign = definition.indexOf('=');
      if (sign <= 0 || definition.substring(sign + 1).isBlank()) {
        throw new Refusal(
            "-D takes NAME=EXPR or NAME=@FILE, such as -D n=8, not '" + definition + "'");
      }
      String name =
          Normalizer.normalize(definition.substring(0, sign).strip(), Normalizer.Form.NFC);
      String value = definition.substring(sign + 1);
      if (value.startsWith("@")) {
        arguments.put(name, new Argument.Grid(session.read(value.substring(1), budget)));
      } else {
        arguments.put(name, new Argument.Expression(new Source("-D " + name, value)));
      }
    }
    return arguments;
  }

  /** The JSON of {@code --data}, if that is given. */
  Optional<DataFile> data(Session session, Budget budget) {
    if (data == null) {
      return Optional.empty();
    }
    try (InputStream in = session.open(data, budget)) {
      Source source = new Source(FileNames.shown(data), TextInput.readLeniently(in, budget));
      return Optional.of(new DataFile(source, isBatch(data, source)));
    } catch (IOException e) {
      throw Refusal.reading(FileNames.shown(data), e);
    }
  }

  /** Where the name does not tell, as for a pipe, the content does. */
  private static boolean isBatch(String name, Source source) {
    return FileNames.hasExtension(name, "jsonl", "ndjson")
        || (!FileNames.hasExtension(name, "json") && JsonParams.looksLikeLines(source));
  }

  /** A data file, which is one JSON object or a batch of them. */
  record DataFile(Source source, boolean batch) {
    Span whole() {
      return new Span(source, 0, source.text().length());
    }

    List<Span> lines() {
      List<Span> lines = JsonParams.lines(source);
      if (lines.isEmpty()) {
        throw new Refusal(Message.error("the file has no lines to run").at(source.name(), 0, 0));
      }
      return lines;
    }
  }
}
