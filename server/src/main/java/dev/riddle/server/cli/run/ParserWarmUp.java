package dev.riddle.server.cli.run;

import dev.riddle.language.source.Source;
import dev.riddle.language.syntax.Parser;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.DeepStack;
import org.jspecify.annotations.Nullable;

/** Sets up Xtext, the slowest part of a short run, while another thread reads the options. */
public final class ParserWarmUp {
  private static final String MODEL =
      "var x[1..2]: bool; for i in 1..2 { rule \"r\": x[i] or i == 1; }";

  private static volatile @Nullable Thread thread;

  private ParserWarmUp() {}

  public static void start() {
    Thread started =
        DeepStack.newThread(() -> Parser.parse(new Source("warm-up", MODEL), Budget.standard()));
    // The real parse meets any failure again, and reports it.
    started.setUncaughtExceptionHandler((unused, failure) -> {});
    started.start();
    thread = started;
  }

  /**
   * EMF's classes initialize each other in a circle, which two threads could turn into a deadlock.
   */
  static void await() {
    Thread started = thread;
    try {
      if (started != null) {
        started.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
