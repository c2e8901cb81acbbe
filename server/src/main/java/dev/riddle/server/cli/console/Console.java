package dev.riddle.server.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.solver.budget.Budget;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The standard streams, always in UTF-8. Output is buffered, because there may be millions of
 * solutions, and flushed at each {@link #tick}, because the next one may be far off.
 */
public final class Console implements Channel {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int LONGEST_STATUS = 72;
  private static final String ERASE_LINE = "\r\u001B[K";

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final Terminals terminals;
  private final long startNanos = System.nanoTime();
  private volatile Supplier<String> activity = () -> "working";
  private String shownStatus = "";
  private @Nullable OutputFailure failure;
  private @Nullable StandardInput input;

  public Console(InputStream in, OutputStream out, OutputStream err, Terminals terminals) {
    this.in = in;
    this.out = new BufferedOutputStream(out, BUFFER_BYTES);
    this.err = new PrintStream(err, false, UTF_8);
    this.terminals = terminals;
  }

  /** Standard input. Reading it throws a {@code StoppedException} once the budget is spent. */
  public synchronized InputStream openInput(Budget budget) {
    input = new StandardInput(in, budget);
    return input;
  }

  public Terminals terminals() {
    return terminals;
  }

  @Override
  public synchronized void out(String text) {
    if (terminals.out()) {
      showStatus("");
    }
    try {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      failure = new OutputFailure(e);
    }
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public synchronized void err(String text) {
    showStatus("");
    flush();
    err.print(text);
    err.flush();
  }

  /** Sets what a terminal shows once the run has taken a second. It is asked for only then. */
  public void activity(Supplier<String> description) {
    activity = description;
  }

  /** Flushes the output and renews the progress line. Returns whether output still works. */
  public synchronized boolean tick() {
    flush();
    long seconds = (System.nanoTime() - startNanos) / 1_000_000_000;
    // The progress line would erase what a user is typing.
    boolean reading = input != null && input.isOpen();
    if (terminals.err() && seconds >= 1 && !reading) {
      showStatus(
          Glyphs.shorten(seconds + " s: " + Glyphs.printable(activity.get()), LONGEST_STATUS));
    }
    return failure == null;
  }

  /** Ends the run's output, and throws {@link OutputFailure} if any of it was lost. */
  public synchronized void finish() {
    showStatus("");
    flush();
    if (failure != null) {
      throw failure;
    }
  }

  private void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      failure = new OutputFailure(e);
    }
  }

  private void showStatus(String status) {
    if (!status.equals(shownStatus)) {
      shownStatus = status;
      err.print(ERASE_LINE + status);
      err.flush();
    }
  }
}
