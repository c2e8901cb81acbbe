package dev.riddle.solver.external;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.StoppedException;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.dimacs.DimacsWriter;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a program, whose processes and files go when it is closed or the JVM ends. */
final class SolverRun implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(20);
  private static final long OUTPUT_BYTES = 64L << 20;
  private static final long OUTPUT_BYTES_PER_VARIABLE = 16;

  private final SolverCommand command;
  private final Thread shutdownHook = new Thread(this::cleanUp, "riddle-solver-cleanup");
  private final Path folder;
  private @Nullable ProcessTree processes;
  private boolean cleanedUp;

  SolverRun(SolverCommand command) throws IOException {
    this.command = command;
    this.folder = Files.createTempDirectory("riddle-solver-");
    try {
      Runtime.getRuntime().addShutdownHook(shutdownHook);
    } catch (IllegalStateException shuttingDown) {
      cleanUp();
      throw new StoppedException();
    }
  }

  /** Throws {@link StoppedException} if the budget or the JVM ends first. */
  Reply solve(Cnf formula, Budget budget) throws IOException {
    try {
      int status = run(formula, budget);
      Reply reply = new Reply(command, formula.variableCount());
      reply.read(file("output"));
      reply.read(file("result"));
      reply.checkAgainstExit(status, file("errors"));
      return reply;
    } catch (IOException | ExternalSolverException failure) {
      // Ctrl-C reaches the program and the shutdown hook too, and is no fault of the program.
      checkStillWanted(budget);
      throw failure;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new StoppedException();
    }
  }

  private int run(Cnf formula, Budget budget) throws IOException, InterruptedException {
    try (Writer out = createFormulaFile(budget)) {
      new DimacsWriter(out).formula(formula, budget);
    }
    ProcessTree started = start(budget);
    long allowed = OUTPUT_BYTES + OUTPUT_BYTES_PER_VARIABLE * formula.variableCount();
    boolean ended = false;
    while (!ended) {
      ended = started.endsWithin(POLL);
      checkStillWanted(budget);
      if (size("output") + size("errors") + size("result") > allowed) {
        throw new ExternalSolverException(
            command, "was stopped after it wrote more than " + (allowed >> 20) + " MB");
      }
    }
    started.end();
    return started.exitStatus();
  }

  private synchronized Writer createFormulaFile(Budget budget) throws IOException {
    checkStillWanted(budget);
    return Files.newBufferedWriter(file("formula.cnf"));
  }

  private synchronized ProcessTree start(Budget budget) throws IOException {
    checkStillWanted(budget);
    List<String> arguments = command.arguments(file("formula.cnf"), file("result"));
    processes = new ProcessTree(arguments, file("output"), file("errors"));
    return processes;
  }

  private synchronized void checkStillWanted(Budget budget) {
    budget.check();
    if (cleanedUp) {
      throw new StoppedException();
    }
  }

  private Path file(String name) {
    return folder.resolve(name);
  }

  private long size(String name) {
    return file(name).toFile().length();
  }

  @Override
  public void close() {
    cleanUp();
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException shuttingDown) {
      // The hook runs anyway, and finds nothing left to do.
    }
  }

  private synchronized void cleanUp() {
    if (processes != null && !cleanedUp) {
      processes.end();
    }
    cleanedUp = true;
    delete(folder.toFile());
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      Arrays.stream(children).forEach(SolverRun::delete);
    }
    file.delete();
  }
}
