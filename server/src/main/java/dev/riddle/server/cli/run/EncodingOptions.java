package dev.riddle.server.cli.run;

import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.source.Spelling;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.solver.encode.Encoding;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import picocli.CommandLine.Option;

/** The option {@code --using}. */
public final class EncodingOptions {
  @Option(
      names = "--using",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = Names.class,
      description = "Encodings, which beat the file's own defaults: ${COMPLETION-CANDIDATES}.")
  private List<String> using = new ArrayList<>();

  /** For help and completion. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      List<String> names = new ArrayList<>();
      for (Encoding encoding : Encoding.values()) {
        names.add(encoding.key());
      }
      return names.iterator();
    }
  }

  /** Throws a {@link Refusal} for a name that is no encoding. */
  public CompileOptions compileOptions() {
    List<Encoding> encodings = new ArrayList<>();
    for (String name : using) {
      encodings.add(Encoding.named(name.strip()).orElseThrow(() -> unknown(name)));
    }
    return CompileOptions.STANDARD.withUsing(encodings);
  }

  private static Refusal unknown(String name) {
    String advice =
        Spelling.nearest(name, new Names())
            .map(near -> "did you mean '" + near + "'?")
            .orElse("choose from " + String.join(", ", new Names()));
    return new Refusal("unknown encoding '" + name + "' after --using; " + advice);
  }
}
