package dev.riddle.server.cli.commands;

import dev.riddle.server.cli.run.Job;
import dev.riddle.server.cli.run.Session;
import picocli.CommandLine.Mixin;

/** An analysis that has solutions to show, and so takes {@code --svg}. */
abstract class DrawingCommand extends AnalysisCommand {
  @Mixin final SvgOption svg = new SvgOption();

  @Override
  protected void prepare(Session session) {
    super.prepare(session);
    svg.check(inputs());
  }

  @Override
  protected boolean suitsParallelRuns() {
    return !svg.isWanted();
  }

  @Override
  protected final void finish(Job job) {
    svg.write(job);
  }
}
