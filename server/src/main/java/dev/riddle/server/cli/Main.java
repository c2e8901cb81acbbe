package dev.riddle.server.cli;

import dev.riddle.server.cli.console.Console;
import dev.riddle.server.cli.console.StandardOutput;
import dev.riddle.server.cli.console.Terminals;
import dev.riddle.server.cli.run.ParserWarmUp;
import dev.riddle.solver.budget.Budget;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The process around an {@link Invocation}: its streams, its signals and its exit. */
public final class Main {
  /** How long an interrupted run may take to report what it knows. */
  private static final long GRACE_SECONDS = 5;

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    Locale.setDefault(Locale.ROOT);
    if (arguments.length > 1 && Catalogue.READ_MODELS.contains(arguments[0])) {
      ParserWarmUp.start();
    }
    boolean serves = arguments.length > 0 && arguments[0].equals("lsp");
    Console console =
        new Console(
            System.in,
            new StandardOutput(),
            new FileOutputStream(FileDescriptor.err),
            serves ? Terminals.NONE : Terminals.detect());
    // Only results may reach standard output.
    System.setOut(System.err);
    Budget budget = Budget.standard();
    CountDownLatch reported = new CountDownLatch(1);
    if (!serves) {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt(budget, reported)));
    }
    int status = new Invocation(List.of(arguments), console, budget).run();
    reported.countDown();
    System.exit(status);
  }

  /** On a signal the JVM ends with 128 plus its number, as shells expect, once this returns. */
  private static void interrupt(Budget budget, CountDownLatch reported) {
    budget.cancel();
    try {
      if (!reported.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("riddle: interrupted");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
