package dev.riddle.server.cli.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.riddle.language.ground.Argument;
import dev.riddle.language.render.text.Style;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.server.cli.console.Channel;
import dev.riddle.server.cli.console.Message;
import dev.riddle.solver.budget.Budget;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * One run under one time limit. However it ends, it says so in words, and with {@code --json} in
 * exactly one line of type {@code result}.
 */
public final class Job {
  private final Session session;
  private final Channel channel;
  private final Budget budget;
  private final JsonObject result = new JsonObject();
  private final JsonArray diagnostics = new JsonArray();
  private Map<String, Argument> params = Map.of();
  private boolean failed;
  private boolean givesResult = true;
  private boolean outputReserved;

  /** The work of a job. It may throw: the job turns that into a message and an exit status. */
  @FunctionalInterface
  public interface Task {
    /** Returns the exit status. */
    int run(Job job);
  }

  Job(Session session, Channel channel, Budget budget) {
    this.session = session;
    this.channel = channel;
    this.budget = budget;
    result.addProperty("type", "result");
    conclude("unknown", 0, false);
  }

  public Budget budget() {
    return budget;
  }

  /** What replaces the model's params in this run. */
  public Map<String, Argument> params() {
    return params;
  }

  void setParams(Map<String, Argument> params) {
    this.params = params;
  }

  public boolean json() {
    return session.options().json();
  }

  /** How to color standard output. */
  public Style style() {
    return session.outStyle();
  }

  /** Writes to standard output, adding no line end. */
  public void print(String text) {
    channel.out(text);
  }

  /** Writes a line for people; with {@code --json} it is left out. */
  public void say(String line) {
    if (!json()) {
      channel.out(line + "\n");
    }
  }

  /** Says that standard output is data, such as DIMACS, which remarks would spoil. */
  public void reserveOutput() {
    outputReserved = true;
  }

  /** As {@link #say}, but to standard error once the output is reserved. */
  public void remark(String line) {
    if (outputReserved && !json()) {
      note(line);
    } else {
      say(line);
    }
  }

  /** Writes a line of JSON; without {@code --json} it is left out. */
  public void emit(JsonObject line) {
    if (json()) {
      channel.out(line + "\n");
    }
  }

  /** Writes a line to standard error. */
  public void note(String line) {
    channel.err(line + "\n");
  }

  /** What a terminal shows during a long run. Another thread asks for the text. */
  public void activity(Supplier<String> description) {
    session.console().activity(description);
  }

  /** The last line so far. Keep it up to date: it is printed even if memory runs out. */
  public JsonObject result() {
    return result;
  }

  public void conclude(String status, Number solutions, boolean complete) {
    result.addProperty("status", status);
    result.addProperty("solutions", solutions);
    result.addProperty("complete", complete);
  }

  /** Writes an error or a warning to standard error, and adds it to the result. */
  public void report(Message message) {
    diagnostics.add(message.toJson());
    failed |= message.isError();
    String text = message.render(session.errStyle());
    if (message.isError() || session.isNewWarning(text)) {
      channel.err(text);
    }
  }

  public void report(List<Diagnostic> found) {
    for (Diagnostic diagnostic : found) {
      report(Message.of(diagnostic));
    }
  }

  /** Marks the result as cut short by the budget, and returns the start of a sentence on that. */
  public String stopped() {
    boolean interrupted = session.isInterrupted();
    result.addProperty("stopped", interrupted ? "interrupt" : "timeout");
    result.addProperty("complete", false);
    return interrupted ? "Interrupted" : "Stopped at the time limit";
  }

  /** Whether an error has been reported. */
  public boolean hasFailed() {
    return failed;
  }

  /** The lines of a batch each have a result, and the job around them has none. */
  void leaveResultsToBatch() {
    givesResult = false;
  }

  int run(Task task) {
    int status = Failures.guard(this, task);
    if (givesResult) {
      finish();
    }
    return status;
  }

  void finish() {
    if (!diagnostics.isEmpty()) {
      result.add("diagnostics", diagnostics);
    }
    emit(result);
  }
}
