package dev.riddle.server.cli.run;

import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.source.Span;
import dev.riddle.server.cli.console.Channel;
import dev.riddle.solver.budget.DeepStack;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Runs a task for each line of a data file, each as its own job, and reports them in order. */
final class Batch {
  /** How far the other threads may run ahead of a hard line. */
  private static final int MOST_PENDING = 256;

  private final Session session;
  private final List<Span> lines;
  private final Line task;
  private final int threads;
  private final boolean oneLineEach;

  /** The work for one line. */
  @FunctionalInterface
  interface Line {
    int run(Span json, Job job);
  }

  private record Finished(Recording output, int status) {}

  Batch(Session session, List<Span> lines, Line task, int threads, boolean oneLineEach) {
    this.session = session;
    this.lines = lines;
    this.task = task;
    this.threads = Math.min(threads, lines.size());
    this.oneLineEach = oneLineEach;
  }

  /** Returns the highest exit status. An interrupt leaves out the lines that have not begun. */
  int run() {
    int status = threads > 1 ? runInParallel() : runInTurn();
    return session.isInterrupted() ? Math.max(status, Exit.STOPPED) : status;
  }

  private int runInTurn() {
    int status = Exit.DONE;
    for (Span line : lines) {
      status = Math.max(status, runLine(line, session.console()));
    }
    return status;
  }

  private int runInParallel() {
    ExecutorService workers = Executors.newFixedThreadPool(threads, DeepStack::newThread);
    Deque<CompletableFuture<Finished>> pending = new ArrayDeque<>();
    Iterator<Span> remaining = lines.iterator();
    int status = Exit.DONE;
    try {
      while (remaining.hasNext() || !pending.isEmpty()) {
        while (remaining.hasNext() && pending.size() < MOST_PENDING) {
          Span line = remaining.next();
          pending.add(CompletableFuture.supplyAsync(() -> record(line), workers));
        }
        Finished first = pending.remove().join();
        first.output().replay(session.console());
        status = Math.max(status, first.status());
      }
    } finally {
      workers.shutdown();
    }
    return status;
  }

  private Finished record(Span line) {
    Recording output = new Recording();
    return new Finished(output, runLine(line, output));
  }

  private int runLine(Span line, Channel channel) {
    if (session.isInterrupted()) {
      return Exit.STOPPED;
    }
    Job job = session.newJob(channel);
    job.result().addProperty("dataLine", line.line());
    String place = "line " + line.line() + " of " + Glyphs.printable(line.source().name());
    if (!oneLineEach) {
      job.remark(job.style().faint("── " + place + " ──"));
    }
    int status = Failures.guard(job, unused -> task.run(line, job));
    if (job.hasFailed()) {
      job.remark("Error on " + place + ".");
    }
    job.finish();
    return status;
  }
}
