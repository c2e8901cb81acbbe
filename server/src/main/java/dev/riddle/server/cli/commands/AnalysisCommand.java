package dev.riddle.server.cli.commands;

import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.analysis.result.Statistics;
import dev.riddle.language.model.GroundModel;
import dev.riddle.server.cli.run.EncodingOptions;
import dev.riddle.server.cli.run.EngineOptions;
import dev.riddle.server.cli.run.Job;
import dev.riddle.server.cli.run.ModelCommand;
import dev.riddle.server.cli.run.Session;
import dev.riddle.server.cli.run.StatsOption;
import picocli.CommandLine.Mixin;

/** A command that asks the {@link Analyzer} one question. */
abstract class AnalysisCommand extends ModelCommand {
  @Mixin private EncodingOptions encodings = new EncodingOptions();
  @Mixin private EngineOptions engine = new EngineOptions();
  @Mixin private StatsOption stats = new StatsOption();

  /** Asks the question and reports the answer. */
  abstract Answer analyze(Analyzer analyzer, GroundModel model, Job job);

  /** What remains to be done with any answer. */
  record Answer(int exitStatus, Statistics statistics) {}

  @Override
  protected void prepare(Session session) {
    encodings.compileOptions();
    engine.choice();
  }

  @Override
  protected final int run(GroundModel model, Job job) {
    Analyzer analyzer = new Analyzer(model, encodings.compileOptions(), engine.choice());
    Answer answer = analyze(analyzer, model, job);
    job.report(analyzer.warnings());
    stats.report(answer.statistics(), "", job);
    return answer.exitStatus();
  }

  final long seed() {
    return engine.seed();
  }
}
