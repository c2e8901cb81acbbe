package dev.riddle.server.cli.commands;

import com.google.gson.JsonObject;
import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.analysis.result.GenerateResult;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.render.data.ModelJson;
import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.render.layout.Sheet;
import dev.riddle.language.render.layout.StatementText;
import dev.riddle.language.source.Source;
import dev.riddle.server.cli.console.FileNames;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.server.cli.run.Destination;
import dev.riddle.server.cli.run.Exit;
import dev.riddle.server.cli.run.Job;
import dev.riddle.server.cli.run.Session;
import dev.riddle.solver.budget.StoppedException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code riddle generate}. Its text output is the new puzzle alone, ready to be saved. */
@Command(
    name = "generate",
    header = "Drop hints until each one left is needed for the solution to be unique.",
    footer = {
      "  riddle generate examples/sudoku.riddle --seed 7",
      "  riddle generate examples/sudoku.riddle -D givens=@full.txt -o puzzle.txt"
    })
public final class GenerateCommand extends DrawingCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the new puzzle to this file.")
  private String output = "-";

  @Override
  protected void prepare(Session session) {
    super.prepare(session);
    Destination.check(output, inputs());
  }

  @Override
  protected void prepareJob(Job job) {
    job.reserveOutput();
  }

  @Override
  protected void prepareBatch() {
    Destination.requireStandard(output);
  }

  @Override
  Answer analyze(Analyzer analyzer, GroundModel model, Job job) {
    job.report(Analyzer.objectiveIgnored(model, "generate"));
    GenerateResult result =
        analyzer.generate(seed(), job.params(), job.budget(), new ProgressListener(model, job));
    CheckJson.recordVerdict(result.verdict(), result.status(), job);
    switch (result.verdict()) {
      case UNIQUE -> report(result, model, job);
      case NONE -> throw notUnique("no solution");
      case MULTIPLE -> throw notUnique("multiple solutions");
      case UNKNOWN -> throw new StoppedException();
    }
    if (!result.minimal()) {
      CheckJson.markUnfinished("kept", job);
      job.remark(job.stopped() + "; the solution is unique, but more hints might be dropped.");
    }
    return new Answer(result.minimal() ? Exit.DONE : Exit.STOPPED, result.statistics());
  }

  private static Refusal notUnique(String verdict) {
    return new Refusal(
        "generate needs hints that fix one solution, but the model has "
            + verdict
            + "; `riddle check` shows why");
  }

  private void report(GenerateResult result, GroundModel model, Job job) {
    job.result().add("kept", ModelJson.instances(result.kept()));
    job.result().add("dropped", ModelJson.instances(result.dropped()));
    List<Source> puzzle = result.dropped().isEmpty() ? List.of(model.source()) : result.puzzle();
    job.result().add("puzzle", ModelJson.array(puzzle, GenerateCommand::toJson));
    Solution solution = result.solution();
    if (solution != null) {
      svg.add(() -> Sheet.of(model, solution.values()));
    }
    if (!job.json() || !FileNames.isStandard(output)) {
      Destination.write(output, text(puzzle, result.kept()), job);
    }
    int hints = result.kept().size() + result.dropped().size();
    job.remark("Kept " + result.kept().size() + " of " + Words.count(hints, "hint") + ".");
  }

  private static String text(List<Source> puzzle, List<Instance> kept) {
    StringBuilder text = new StringBuilder();
    if (puzzle.isEmpty()) {
      text.append("These hints are enough:\n");
      kept.forEach(hint -> text.append("  ").append(StatementText.cite(hint)).append('\n'));
    }
    for (Source source : puzzle) {
      if (puzzle.size() > 1) {
        text.append("==> ").append(Glyphs.printable(source.name())).append(" <==\n");
      }
      text.append(source.text()).append(source.text().endsWith("\n") ? "" : "\n");
    }
    return text.toString();
  }

  private static JsonObject toJson(Source source) {
    JsonObject json = new JsonObject();
    json.addProperty("file", source.name());
    json.addProperty("text", source.text());
    return json;
  }
}
