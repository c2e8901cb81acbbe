package dev.riddle.server.cli;

import dev.riddle.server.cli.console.Refusal;
import dev.riddle.server.cli.console.Terminals;
import dev.riddle.solver.budget.Limit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the program says about itself. */
final class Help {
  private Help() {}

  /** The page of {@code riddle --help}. */
  @Command(
      name = "riddle",
      header = "Riddle solves puzzles and constraint models, and says why.",
      customSynopsis = "riddle COMMAND [OPTIONS] FILE",
      optionListHeading = "%nOptions:%n",
      commandListHeading = "%nCommands:%n",
      footerHeading = "%nExamples:%n",
      footer = {
        "  riddle solve examples/einstein.riddle",
        "  riddle count examples/queens.riddle -D n=10",
        "  riddle check examples/sudoku.riddle",
        "  riddle help solve",
        "",
        "Exit status: 0 done, 1 no solution or a refuted claim, 2 bad input or usage,",
        "3 out of time or memory. `sat` gives 10 for satisfiable and 20 for unsatisfiable."
      })
  static final class Overview {
    @Option(
        names = {"-V", "--version"},
        versionHelp = true,
        description = "Show the version.")
    boolean version;
  }

  /** {@code riddle help}. */
  @Command(
      name = "help",
      header = "Explain a command, or list the size limits.",
      footer = {"  riddle help check", "  riddle help limits"})
  static final class HelpCommand {
    @Parameters(paramLabel = "TOPIC", arity = "0..1", description = "A command, or `limits`.")
    private @Nullable String topic;

    String page(Terminals terminals) {
      if ("limits".equals(topic)) {
        return limits();
      }
      return usage(topic == null ? Catalogue.all() : Catalogue.command(topic), terminals);
    }
  }

  /** {@code riddle completion}. */
  @Command(
      name = "completion",
      header = "Print a script that completes commands and options in bash and zsh.",
      footer = {"  source <(riddle completion)"})
  static final class CompletionCommand {
    @Parameters(
        paramLabel = "SHELL",
        arity = "0..1",
        description = "bash or zsh; one script serves both.")
    private String shell = "bash";

    String script() {
      if (!shell.equals("bash") && !shell.equals("zsh")) {
        throw new Refusal("there is completion for bash and zsh, but not for '" + shell + "'");
      }
      return AutoComplete.bash("riddle", Catalogue.all());
    }
  }

  static String usage(CommandLine command, Terminals terminals) {
    boolean color = terminals.out() && terminals.color();
    command.setSeparator(" ");
    return command.getUsageMessage(color ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF);
  }

  static String version() {
    String version = Help.class.getPackage().getImplementationVersion();
    return "riddle " + (version == null ? "(not packaged)" : version) + "\n";
  }

  private static String limits() {
    StringBuilder page =
        new StringBuilder("Input past a limit is refused. Change one with --limit NAME=N.\n\n");
    for (Limit limit : Limit.values()) {
      String fixed = limit.isAdjustable() ? "" : "  (fixed)";
      page.append(
          String.format(Locale.ROOT, "  %-16s %,15d%s\n", limit.key(), limit.standard(), fixed));
    }
    return page.toString();
  }
}
