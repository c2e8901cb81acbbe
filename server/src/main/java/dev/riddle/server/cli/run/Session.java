package dev.riddle.server.cli.run;

import dev.riddle.language.render.text.Style;
import dev.riddle.language.source.Source;
import dev.riddle.server.cli.console.Channel;
import dev.riddle.server.cli.console.Console;
import dev.riddle.server.cli.console.FileNames;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.text.DecodedText;
import dev.riddle.solver.text.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One invocation of a command: its streams, its options and its inputs. */
public final class Session {
  private final Console console;
  private final RunOptions options;
  private final Budget budget;
  private final Set<String> warningsShown = ConcurrentHashMap.newKeySet();

  /** Cancelling the budget interrupts the session. */
  public Session(Console console, RunOptions options, Budget budget) {
    this.console = console;
    this.options = options;
    this.budget = options.applyLimits(budget);
  }

  /** Runs a task under the time limit, reports how it ended, and returns its exit status. */
  public int run(Job.Task task) {
    return newJob(console).run(task);
  }

  Job newJob(Channel channel) {
    Duration timeout = options.timeout();
    return new Job(this, channel, timeout == null ? budget.child() : budget.withTimeout(timeout));
  }

  /** The whole text of a file, or of standard input for {@code -}. */
  public DecodedText readText(String name, Budget limits) {
    try (InputStream in = open(name, limits)) {
      return TextInput.read(in, limits);
    } catch (IOException e) {
      throw Refusal.reading(FileNames.shown(name), e);
    }
  }

  public Source read(String name, Budget limits) {
    return new Source(FileNames.shown(name), readText(name, limits).text());
  }

  /** The raw bytes of a file, or of standard input for {@code -}. */
  InputStream open(String name, Budget limits) throws IOException {
    return FileNames.isStandard(name)
        ? console.openInput(limits)
        : TextInput.open(FileNames.path(name));
  }

  public RunOptions options() {
    return options;
  }

  Console console() {
    return console;
  }

  boolean isInterrupted() {
    return budget.isSpent();
  }

  Style outStyle() {
    return options.style(console.terminals().out() && console.terminals().color());
  }

  Style errStyle() {
    return options.style(console.terminals().err() && console.terminals().color());
  }

  /** A batch would otherwise repeat each of the model's warnings for every line. */
  boolean isNewWarning(String text) {
    return warningsShown.add(text);
  }
}
