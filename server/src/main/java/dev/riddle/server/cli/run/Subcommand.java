package dev.riddle.server.cli.run;

import picocli.CommandLine.Mixin;

/** A command with the options {@code --json}, {@code --timeout}, {@code --limit} and so on. */
public abstract class Subcommand {
  @Mixin private RunOptions options = new RunOptions();

  public final RunOptions options() {
    return options;
  }

  /** Does the work through {@link Session#run}, and returns the exit status. */
  public abstract int execute(Session session);
}
