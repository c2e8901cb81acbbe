package dev.riddle.server.cli.commands;

import dev.riddle.language.model.Instance;
import dev.riddle.language.render.layout.Sheet;
import dev.riddle.language.render.layout.StatementText;
import dev.riddle.language.render.text.SheetText;
import dev.riddle.server.cli.run.Job;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Pieces of sentences. */
final class Words {
  private Words() {}

  static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Such as "1 hint" and "2 hints". */
  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Writes one indented line for each instance. */
  static void cite(List<Instance> instances, Job job) {
    for (Instance instance : instances) {
      job.say("  " + StatementText.cite(instance));
    }
  }

  /** Writes a solution for people; with {@code --json} it is not even laid out. */
  static void show(Supplier<Sheet> sheet, Job job) {
    if (!job.json()) {
      job.print(SheetText.render(sheet.get(), job.style()));
    }
  }
}
