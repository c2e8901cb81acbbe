package dev.riddle.server.cli;

import dev.riddle.language.render.text.Style;
import dev.riddle.language.source.Spelling;
import dev.riddle.server.cli.console.Console;
import dev.riddle.server.cli.console.Message;
import dev.riddle.server.cli.console.OutputFailure;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.server.cli.console.Terminals;
import dev.riddle.server.cli.run.Exit;
import dev.riddle.server.cli.run.FileCommand;
import dev.riddle.server.cli.run.RunOptions;
import dev.riddle.server.cli.run.Session;
import dev.riddle.server.cli.run.Subcommand;
import dev.riddle.server.lsp.Stdio;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.DeepStack;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** One use of the command line, from its arguments to its exit status. */
final class Invocation {
  private static final long TICK_MILLIS = 25;

  private final List<String> arguments;
  private final Console console;
  private final Budget budget;

  /** Cancelling the budget interrupts the run, which then reports what it knows. */
  Invocation(List<String> arguments, Console console, Budget budget) {
    this.arguments = arguments;
    this.console = console;
    this.budget = budget;
  }

  /** Works on a deep stack, while this thread keeps the output flowing. */
  int run() throws InterruptedException {
    AtomicInteger status = new AtomicInteger(Exit.INTERNAL_ERROR);
    Thread worker = DeepStack.newThread(() -> status.set(runAndFlush()));
    worker.start();
    for (worker.join(TICK_MILLIS); worker.isAlive(); worker.join(TICK_MILLIS)) {
      tick();
    }
    return status.get();
  }

  private void tick() {
    try {
      if (!console.tick()) {
        budget.cancel();
      }
    } catch (OutOfMemoryError e) {
      // The worker is about to meet the same error, and reports it.
    }
  }

  private int runAndFlush() {
    try {
      int status = dispatch();
      console.finish();
      return status;
    } catch (OutputFailure e) {
      budget.cancel();
      if (e.isClosedPipe()) {
        return Exit.DONE;
      }
      console.err(Message.error("cannot write the output: " + e.getMessage()).render(Style.PLAIN));
      return Exit.BAD_INPUT;
    }
  }

  private int dispatch() {
    try {
      return parseAndRun();
    } catch (Refusal refusal) {
      Session session = new Session(console, new RunOptions(arguments.contains("--json")), budget);
      return session.run(
          job -> {
            throw refusal;
          });
    }
  }

  private int parseAndRun() {
    if (arguments.isEmpty()) {
      console.err(Help.usage(Catalogue.all(), Terminals.NONE));
      return Exit.BAD_INPUT;
    }
    String name = arguments.get(0);
    if (name.equals("--version") || name.equals("-V")) {
      return print(Help.version());
    }
    // Setting up the parser of options would take half of a short run, so it waits for an option.
    if (arguments.stream().noneMatch(word -> word.startsWith("-"))
        && arguments.size() == 2
        && Catalogue.create(name) instanceof FileCommand plain) {
      plain.useFile(arguments.get(1));
      return execute(plain);
    }
    CommandLine command =
        Catalogue.command(name.equals("--help") || name.equals("-h") ? "help" : name);
    parse(command);
    if (command.isUsageHelpRequested()) {
      return print(Help.usage(command, console.terminals()));
    }
    return execute(command.getCommand());
  }

  private int execute(Object command) {
    if (command instanceof Subcommand subcommand) {
      return subcommand.execute(new Session(console, subcommand.options(), budget));
    }
    if (command instanceof Help.HelpCommand help) {
      return print(help.page(console.terminals()));
    }
    if (command instanceof Help.CompletionCommand completion) {
      return print(completion.script());
    }
    return Stdio.serve();
  }

  private int print(String text) {
    console.out(text);
    return Exit.DONE;
  }

  private void parse(CommandLine command) {
    try {
      command.parseArgs(arguments.subList(1, arguments.size()).toArray(String[]::new));
    } catch (ParameterException e) {
      if (e.getCause() instanceof Refusal refusal) {
        throw refusal;
      }
      throw new Refusal(
          explain(e, command) + "; see `riddle help " + command.getCommandName() + "`");
    }
  }

  private static String explain(ParameterException failure, CommandLine command) {
    if (failure instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      if (!unmatched.isUnknownOption()) {
        return "'" + word + "' is one argument too many";
      }
      Set<String> options = command.getCommandSpec().optionsMap().keySet();
      return command.getCommandName()
          + " has no option "
          + word
          + Spelling.nearest(word, options).map(near -> " (did you mean " + near + "?)").orElse("");
    }
    String text =
        String.valueOf(failure.getMessage())
            .replaceAll("is not an? (int|long)$", "is not an integer in range");
    return Character.toLowerCase(text.charAt(0)) + text.substring(1);
  }
}
