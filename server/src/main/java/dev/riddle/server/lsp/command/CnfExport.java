package dev.riddle.server.lsp.command;

import com.google.gson.JsonObject;
import dev.riddle.language.compile.Provenance;
import dev.riddle.language.compile.Size;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.data.NamedCnf;
import dev.riddle.language.source.Span;
import dev.riddle.server.lsp.client.Editor;
import dev.riddle.server.lsp.client.Failures;
import dev.riddle.server.lsp.document.Document;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code riddle.cnf} and {@code riddle.showCnf}: the DIMACS of a file or of one statement. */
final class CnfExport {
  /** About what fits in the longest text that a command returns. */
  private static final long MOST_LITERALS = SolutionsJson.MOST_CHARACTERS / 10;

  private final Editor editor;

  CnfExport(Editor editor) {
    this.editor = editor;
  }

  static JsonObject text(Call call) {
    Selected selected = Selected.by(call);
    Size size = selected.size();
    if (size.literals() > MOST_LITERALS) {
      throw Failures.failed(
          "This CNF is too large to show. Write it to a file with \"riddle cnf\".");
    }
    StringBuilder text = new StringBuilder();
    try {
      selected.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    JsonObject result = call.newResult();
    result.addProperty("text", text.toString());
    result.addProperty("variables", size.variables());
    result.addProperty("clauses", size.clauses());
    return result;
  }

  @Nullable Object show(Call call) {
    Selected selected = Selected.by(call);
    try {
      // A new file each time, because an editor may keep showing one that it has open.
      Path file = Files.createTempFile(stemOf(call.document()) + "-", ".cnf");
      file.toFile().deleteOnExit();
      try (Writer out = Files.newBufferedWriter(file)) {
        selected.write(out);
      }
      editor.showFile(file);
      return null;
    } catch (IOException e) {
      throw Failures.failed("The CNF could not be written to a temporary file: " + e.getMessage());
    }
  }

  private static String stemOf(Document document) {
    return document.source().name().replaceFirst("\\.riddle$", "").replaceAll("[^A-Za-z0-9]+", "-");
  }

  /** The clauses that a call asks for. */
  private record Selected(NamedCnf cnf, Optional<Span> statement) {
    static Selected by(Call call) {
      GroundModel model = call.model();
      Optional<Span> statement = call.statementIn(model);
      return new Selected(new NamedCnf(model, call.options(), call.budget()), statement);
    }

    Size size() {
      Provenance sizes = cnf.compilation().provenance();
      return statement.map(sizes::sizeOf).orElseGet(sizes::total);
    }

    void write(Appendable out) throws IOException {
      if (statement.isPresent()) {
        cnf.writeStatement(statement.get(), out);
      } else {
        cnf.write(out);
      }
    }
  }
}
