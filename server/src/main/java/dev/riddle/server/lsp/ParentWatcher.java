package dev.riddle.server.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Notices that the editor has died, even if another process still holds the server's input. */
final class ParentWatcher {
  private static final long INTERVAL_MILLIS = 500;

  private ParentWatcher() {}

  /** A process that cannot be seen, as from inside a container, is not watched. */
  static void watch(long processId, Runnable onDeath) {
    ProcessHandle.of(processId).ifPresent(parent -> poll(parent, onDeath));
  }

  private static void poll(ProcessHandle parent, Runnable onDeath) {
    if (parent.isAlive()) {
      CompletableFuture.delayedExecutor(INTERVAL_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(() -> poll(parent, onDeath));
    } else {
      onDeath.run();
    }
  }
}
