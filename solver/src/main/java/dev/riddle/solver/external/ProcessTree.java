package dev.riddle.solver.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A process and all that it starts. */
final class ProcessTree {
  private static final Duration GRACE = Duration.ofMillis(300);
  private static final Path SETSID = Path.of("/usr/bin/setsid");

  private final Process root;
  private final boolean hasOwnGroup;
  private final Set<ProcessHandle> descendants = new LinkedHashSet<>();

  /** Where it can, starts it in a group of its own, which holds even those whose parent is gone. */
  ProcessTree(List<String> arguments, Path output, Path errors) throws IOException {
    hasOwnGroup = Files.isExecutable(SETSID);
    List<String> command =
        new ArrayList<>(hasOwnGroup ? List.of(SETSID.toString(), "--") : List.of());
    command.addAll(arguments);
    root =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    root.getOutputStream().close();
  }

  /** Waits a moment, and returns whether the process has ended. */
  boolean endsWithin(Duration wait) throws InterruptedException {
    if (root.waitFor(wait.toMillis(), TimeUnit.MILLISECONDS)) {
      return true;
    }
    noteDescendants();
    return false;
  }

  int exitStatus() {
    return root.exitValue();
  }

  /** Asks first, so that a launcher such as {@code mpirun} can end its remote jobs. */
  synchronized void end() {
    if (root.isAlive()) {
      noteDescendants();
      root.destroy();
      descendants.forEach(ProcessHandle::destroy);
      awaitEnd(root);
    }
    if (hasOwnGroup) {
      killGroup();
    }
    root.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    awaitEnd(root);
  }

  private synchronized void noteDescendants() {
    descendants.removeIf(process -> !process.isAlive());
    root.descendants().forEach(descendants::add);
  }

  private void killGroup() {
    try {
      awaitEnd(
          new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + root.pid())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start());
    } catch (IOException noShell) {
      // The descendants that were seen are still ended, one by one.
    }
  }

  /** Cleaning up must go on in an interrupted thread, so this does not use {@code waitFor}. */
  private static void awaitEnd(Process process) {
    long start = System.nanoTime();
    while (process.isAlive() && System.nanoTime() - start < GRACE.toNanos()) {
      LockSupport.parkNanos(Duration.ofMillis(1).toNanos());
    }
  }
}
