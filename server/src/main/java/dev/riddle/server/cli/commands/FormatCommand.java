package dev.riddle.server.cli.commands;

import com.google.gson.JsonArray;
import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.source.Source;
import dev.riddle.language.syntax.format.Formatter;
import dev.riddle.server.cli.console.AtomicFile;
import dev.riddle.server.cli.console.FileNames;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.server.cli.run.Exit;
import dev.riddle.server.cli.run.Failures;
import dev.riddle.server.cli.run.Job;
import dev.riddle.server.cli.run.Session;
import dev.riddle.server.cli.run.Subcommand;
import dev.riddle.solver.text.DecodedText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code riddle format}. A file that cannot be formatted stays as it is, and the others go on. */
@Command(
    name = "format",
    header = "Rewrite models in the standard layout.",
    footer = {"  riddle format puzzle.riddle", "  riddle format --check examples/*.riddle"})
public final class FormatCommand extends Subcommand {
  @Parameters(
      paramLabel = "MODEL",
      arity = "1..*",
      description = "Files to rewrite, or - to copy standard input to standard output.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--check",
      description = "Change nothing; list the files that would change, and fail if any would.")
  private boolean check;

  @Override
  public int execute(Session session) {
    return session.run(job -> formatAll(session, job));
  }

  private int formatAll(Session session, Job job) {
    FileNames.requireOneStandardInput(files);
    job.reserveOutput();
    job.result().add("changed", new JsonArray());
    int status = Exit.DONE;
    for (String file : files) {
      status = Math.max(status, Failures.guard(job, unused -> format(file, session, job)));
      if (status == Exit.STOPPED) {
        break;
      }
    }
    return status;
  }

  private int format(String file, Session session, Job job) {
    String name = FileNames.shown(file);
    job.activity(() -> "formatting " + name);
    DecodedText old = session.readText(file, job.budget());
    DecodedText tidy = old.withText(Formatter.format(new Source(name, old.text()), job.budget()));
    boolean changes = !tidy.text().equals(old.text());
    if (check && changes) {
      job.say(Glyphs.printable(name) + " is not in the standard layout");
    } else if (!check && FileNames.isStandard(file)) {
      print(tidy.text(), job);
    } else if (changes) {
      save(file, tidy);
    }
    if (changes) {
      job.result().getAsJsonArray("changed").add(name);
    }
    return check && changes ? Exit.NO : Exit.DONE;
  }

  private static void print(String text, Job job) {
    if (job.json()) {
      job.result().addProperty("text", text);
    } else {
      job.print(text);
    }
  }

  private static void save(String file, DecodedText text) {
    try {
      AtomicFile.write(file, text.encode());
    } catch (IOException e) {
      throw Refusal.writing(file, e);
    }
  }
}
