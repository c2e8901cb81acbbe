package dev.riddle.server.cli.commands;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options of {@code riddle lsp}. They change nothing, but editors pass them. */
@Command(
    name = "lsp",
    header = "Run the language server on standard input and output.",
    footer = {"  riddle lsp --stdio"})
public final class LspCommand {
  @Option(names = "--stdio", description = "Accepted for editors that pass it; it is the default.")
  boolean stdio;

  @Option(names = "--clientProcessId", hidden = true)
  long clientProcessId;
}
