package dev.riddle.server.cli;

import dev.riddle.language.source.Spelling;
import dev.riddle.server.cli.commands.CheckCommand;
import dev.riddle.server.cli.commands.CnfCommand;
import dev.riddle.server.cli.commands.CountCommand;
import dev.riddle.server.cli.commands.FormatCommand;
import dev.riddle.server.cli.commands.GenerateCommand;
import dev.riddle.server.cli.commands.LspCommand;
import dev.riddle.server.cli.commands.SatCommand;
import dev.riddle.server.cli.commands.SolveCommand;
import dev.riddle.server.cli.commands.StepsCommand;
import dev.riddle.server.cli.console.FileNames;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.server.cli.inspect.CompareCommand;
import dev.riddle.server.cli.inspect.TraceCommand;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The commands by name. Only one that runs is built, since reading annotations takes time. */
final class Catalogue {
  static final List<String> NAMES =
      List.of(
          "solve",
          "count",
          "check",
          "steps",
          "generate",
          "cnf",
          "compare",
          "sat",
          "trace",
          "format",
          "lsp",
          "completion",
          "help");

  static final List<String> READ_MODELS =
      List.of("solve", "count", "check", "steps", "generate", "cnf", "compare");

  private static final int HELP_WIDTH = 100;
  private static final int OPTION_WIDTH = 24;

  private Catalogue() {}

  /** Throws a {@link Refusal} for a name that is no command. */
  static Object create(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "count" -> new CountCommand();
      case "check" -> new CheckCommand();
      case "steps" -> new StepsCommand();
      case "generate" -> new GenerateCommand();
      case "cnf" -> new CnfCommand();
      case "sat" -> new SatCommand();
      case "compare" -> new CompareCommand();
      case "trace" -> new TraceCommand();
      case "format" -> new FormatCommand();
      case "lsp" -> new LspCommand();
      case "completion" -> new Help.CompletionCommand();
      case "help" -> new Help.HelpCommand();
      default -> throw unknown(name);
    };
  }

  /** Throws a {@link Refusal} for a name that is no command. */
  static CommandLine command(String name) {
    CommandLine command = configure(new CommandLine(create(name)));
    command
        .getCommandSpec()
        .usageMessage()
        .footerHeading("%nExamples:%n")
        .parameterListHeading("%n")
        .optionListHeading("%nOptions:%n");
    return command;
  }

  /** The whole program, for help and completion. */
  static CommandLine all() {
    CommandLine root = configure(new CommandLine(new Help.Overview()));
    for (String name : NAMES) {
      root.addSubcommand(name, command(name));
    }
    return root;
  }

  private static CommandLine configure(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true).toggleBooleanFlags(false);
    UsageMessageSpec usage = spec.usageMessage();
    usage.width(HELP_WIDTH).longOptionsMaxWidth(OPTION_WIDTH).abbreviateSynopsis(true);
    usage.synopsisHeading(spec.name().equals("riddle") ? "%nUsage: " : "%nUsage: riddle ");
    return command;
  }

  private static Refusal unknown(String name) {
    String advice;
    if (FileNames.hasExtension(name, "riddle", "cnf")) {
      advice =
          "did you mean `riddle "
              + (FileNames.hasExtension(name, "cnf") ? "sat " : "solve ")
              + name
              + "`?";
    } else if (name.startsWith("-")) {
      advice = "the command comes first, as in `riddle solve MODEL " + name + "`";
    } else {
      advice =
          Spelling.nearest(name, NAMES)
              .map(near -> "did you mean '" + near + "'?")
              .orElse("`riddle --help` lists the commands");
    }
    return new Refusal("'" + name + "' is not a command; " + advice);
  }
}
