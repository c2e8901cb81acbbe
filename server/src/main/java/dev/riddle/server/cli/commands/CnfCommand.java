package dev.riddle.server.cli.commands;

import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.analysis.result.Statistics;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.data.NamedCnf;
import dev.riddle.server.cli.console.FileNames;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.server.cli.run.Destination;
import dev.riddle.server.cli.run.EncodingOptions;
import dev.riddle.server.cli.run.Exit;
import dev.riddle.server.cli.run.Job;
import dev.riddle.server.cli.run.ModelCommand;
import dev.riddle.server.cli.run.Session;
import dev.riddle.server.cli.run.StatsOption;
import java.io.IOException;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code riddle cnf}. */
@Command(
    name = "cnf",
    header = "Write the model as DIMACS CNF, with the names of its variables.",
    footer = {"  riddle cnf examples/queens.riddle --using heule -o queens.cnf"})
public final class CnfCommand extends ModelCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file.")
  private String output = "-";

  @Mixin private EncodingOptions encodings = new EncodingOptions();
  @Mixin private StatsOption stats = new StatsOption();

  @Override
  protected void prepare(Session session) {
    encodings.compileOptions();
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
  protected int run(GroundModel model, Job job) {
    job.report(Analyzer.objectiveIgnored(model, "cnf"));
    job.activity(() -> "compiling");
    NamedCnf named = new NamedCnf(model, encodings.compileOptions(), job.budget());
    job.report(named.compilation().warnings());
    Statistics size =
        new Statistics(named.cnf().variableCount(), named.cnf().clauseCount(), Map.of());
    job.result().addProperty("variables", size.variables());
    job.result().addProperty("clauses", size.clauses());
    stats.report(size, "c ", job);
    job.activity(() -> "writing");
    try {
      write(named, job);
    } catch (IOException e) {
      throw Refusal.writing(output, e);
    }
    return Exit.DONE;
  }

  private void write(NamedCnf named, Job job) throws IOException {
    if (job.json() && FileNames.isStandard(output)) {
      StringBuilder text = new StringBuilder();
      named.write(text);
      job.result().addProperty("dimacs", text.toString());
      return;
    }
    try (Destination destination = new Destination(output, job)) {
      named.write(destination);
      destination.commit();
    }
  }
}
