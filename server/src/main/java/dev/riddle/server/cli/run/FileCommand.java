package dev.riddle.server.cli.run;

/** A command that needs nothing but the name of one file. */
public interface FileCommand {
  void useFile(String name);
}
