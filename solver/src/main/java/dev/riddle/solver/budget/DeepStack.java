package dev.riddle.solver.budget;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Threads with room for the deepest recursion that the limits allow. */
public final class DeepStack {
  /** Address space only: the system commits a page when it is first used. */
  private static final long STACK_BYTES = 1L << 30;

  private DeepStack() {}

  /** Returns a daemon thread that has not been started. Fits {@code ThreadFactory}. */
  public static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "riddle-worker", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Runs the work on such a thread and waits for it. What it throws is thrown here. */
  public static <T> T call(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    newThread(task).start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StoppedException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }
}
