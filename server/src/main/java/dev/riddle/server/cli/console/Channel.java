package dev.riddle.server.cli.console;

/** Where a run's text goes. Each text brings its own line ends. */
public interface Channel {
  /** Throws {@link OutputFailure} if nobody reads any more. */
  void out(String text);

  void err(String text);
}
