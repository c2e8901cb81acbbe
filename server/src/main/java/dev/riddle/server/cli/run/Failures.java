package dev.riddle.server.cli.run;

import dev.riddle.language.source.ModelException;
import dev.riddle.server.cli.console.Message;
import dev.riddle.server.cli.console.OutputFailure;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.solver.budget.LimitExceededException;
import dev.riddle.solver.budget.StoppedException;
import dev.riddle.solver.external.ExternalSolverException;
import java.io.PrintWriter;
import java.io.StringWriter;

/** Turns whatever a task throws into a message and an exit status. */
public final class Failures {
  private Failures() {}

  /** Only an {@link OutputFailure} gets through. */
  public static int guard(Job job, Job.Task task) {
    try {
      return task.run(job);
    } catch (OutputFailure e) {
      throw e;
    } catch (ModelException e) {
      job.report(e.diagnostics());
      return failed(job, Exit.BAD_INPUT);
    } catch (Refusal e) {
      return refuse(job, e.description());
    } catch (LimitExceededException | ExternalSolverException e) {
      return refuse(job, Message.error(String.valueOf(e.getMessage())));
    } catch (StackOverflowError e) {
      return refuse(job, Message.error("the input is nested too deeply to work through"));
    } catch (StoppedException e) {
      job.remark(job.stopped() + ", before there was a result.");
      return Exit.STOPPED;
    } catch (OutOfMemoryError e) {
      return outOfMemory(job);
    } catch (RuntimeException | AssertionError | LinkageError e) {
      return e.getCause() instanceof OutOfMemoryError ? outOfMemory(job) : internalError(job, e);
    }
  }

  private static int refuse(Job job, Message message) {
    job.report(message);
    return failed(job, Exit.BAD_INPUT);
  }

  private static int failed(Job job, int status) {
    job.result().addProperty("status", "error");
    job.result().addProperty("complete", false);
    return status;
  }

  private static int outOfMemory(Job job) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    long moreGigabytes = Math.max(2, 2 * (megabytes + 1023) / 1024);
    job.report(
        Message.error(
            "out of memory, with a heap of "
                + megabytes
                + " MB; give Java more, as with"
                + " RIDDLE_JAVA_OPTS=-Xmx"
                + moreGigabytes
                + "g, or make the input smaller"));
    job.result().addProperty("stopped", "memory");
    job.result().addProperty("complete", false);
    return Exit.STOPPED;
  }

  private static int internalError(Job job, Throwable failure) {
    String what =
        failure.getMessage() != null ? failure.getMessage() : failure.getClass().getSimpleName();
    job.report(
        Message.error(
            "internal error: "
                + what
                + ". This is a fault in Riddle; please report it with the"
                + " input. RIDDLE_DEBUG=1 shows where it arose"));
    if (System.getenv("RIDDLE_DEBUG") != null) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      job.note(trace.toString());
    }
    return failed(job, Exit.INTERNAL_ERROR);
  }
}
