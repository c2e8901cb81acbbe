package dev.riddle.server.cli.console;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.DeepStack;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Reads on another thread, so that a silent pipe cannot outlast a time limit or Ctrl-C. */
final class StandardInput extends InputStream {
  private static final long POLL_MILLIS = 25;

  private final InputStream in;
  private final Budget budget;
  private final ExecutorService reader = Executors.newSingleThreadExecutor(DeepStack::newThread);

  StandardInput(InputStream in, Budget budget) {
    this.in = in;
    this.budget = budget;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    Future<Integer> count = reader.submit(() -> in.read(buffer, offset, length));
    while (true) {
      try {
        return count.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        budget.check();
      } catch (ExecutionException e) {
        throw e.getCause() instanceof IOException failure ? failure : new IOException(e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
    }
  }

  boolean isOpen() {
    return !reader.isShutdown();
  }

  @Override
  public void close() {
    reader.shutdown();
  }
}
