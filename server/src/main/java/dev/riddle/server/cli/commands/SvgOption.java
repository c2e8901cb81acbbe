package dev.riddle.server.cli.commands;

import dev.riddle.language.render.layout.Sheet;
import dev.riddle.language.render.svg.SheetSvg;
import dev.riddle.server.cli.console.FileNames;
import dev.riddle.server.cli.console.Message;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.server.cli.run.Destination;
import dev.riddle.server.cli.run.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The option {@code --svg}: collects solutions, those of a batch too, and draws them at the end.
 */
final class SvgOption {
  /** Viewers struggle with more. */
  private static final int MOST_SOLUTIONS = 1000;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Also draw the solutions, up to 1000, into one SVG file.")
  private @Nullable String file;

  private final List<Sheet> sheets = new ArrayList<>();
  private boolean overflowed;

  boolean isWanted() {
    return file != null;
  }

  void check(List<String> inputs) {
    if (file != null && FileNames.isStandard(file)) {
      throw new Refusal("--svg needs a file name, as standard output carries the results");
    }
    if (file != null) {
      Destination.check(file, inputs);
    }
  }

  void add(Supplier<Sheet> sheet) {
    if (file != null && sheets.size() < MOST_SOLUTIONS) {
      sheets.add(sheet.get());
    } else if (file != null) {
      overflowed = true;
    }
  }

  void write(Job job) {
    if (file == null) {
      return;
    }
    Destination.write(file, SheetSvg.file(sheets), job);
    if (overflowed) {
      job.report(
          Message.warning("only the first " + MOST_SOLUTIONS + " solutions are drawn")
              .at(file, 0, 0));
    }
  }
}
