package dev.riddle.server.cli.run;

import dev.riddle.language.ground.Argument;
import dev.riddle.language.ground.ModelLoader;
import dev.riddle.language.input.JsonParams;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.server.cli.console.FileNames;
import dev.riddle.server.cli.console.Message;
import dev.riddle.server.cli.console.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that works on a ground model: once, or once for each line of a batch. */
public abstract class ModelCommand extends Subcommand implements FileCommand {
  /** Each run of a batch holds a model and a solver in memory. */
  private static final int MOST_DEFAULT_JOBS = 4;

  @Parameters(paramLabel = "MODEL", description = "A .riddle file, or - for standard input.")
  private String file = "";

  @Mixin private ParamOptions params = new ParamOptions();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Run at most N lines of a .jsonl file at once.")
  private int jobs = Math.min(Runtime.getRuntime().availableProcessors(), MOST_DEFAULT_JOBS);

  /** Does the command's work, and returns the exit status. A batch calls it on several threads. */
  protected abstract int run(GroundModel model, Job job);

  /** Does the work on an input that is no model, if the command takes its kind. */
  protected OptionalInt runWithoutModel(Source source, Job job) {
    return OptionalInt.empty();
  }

  /** Checks the options and opens output files, before any input is read. */
  protected void prepare(Session session) {}

  /** Refuses options that make no sense for a batch. */
  protected void prepareBatch() {}

  /** Readies a job before it has a model, as with fields that its result must always have. */
  protected void prepareJob(Job job) {}

  /** Whether a batch may hold a run's output back, to work on several lines at once. */
  protected boolean suitsParallelRuns() {
    return false;
  }

  /** Whether the text of a run is one line, which needs no heading in a batch. */
  protected boolean printsOneLine() {
    return false;
  }

  /** Completes output files after the last run, unless the input was bad from the start. */
  protected void finish(Job job) {}

  @Override
  public final void useFile(String name) {
    file = name;
  }

  /** The name of the model's file, as given. */
  protected final String file() {
    return file;
  }

  /** The names of all the files that the command reads. */
  protected final List<String> inputs() {
    List<String> inputs = new ArrayList<>(params.files());
    inputs.add(file);
    return inputs;
  }

  @Override
  public int execute(Session session) {
    return session.run(
        job -> {
          prepareJob(job);
          checkOptions(session);
          return readAndRun(session, job);
        });
  }

  private void checkOptions(Session session) {
    if (jobs < 1) {
      throw new Refusal("--jobs takes a positive number, not " + jobs);
    }
    FileNames.requireOneStandardInput(inputs());
    prepare(session);
  }

  private int readAndRun(Session session, Job job) {
    job.activity(() -> "reading the model");
    Source source = session.read(file, job.budget());
    Map<String, Argument> definitions = params.definitions(session, job.budget());
    Optional<ParamOptions.DataFile> data = params.data(session, job.budget());
    if (definitions.isEmpty() && data.isEmpty()) {
      OptionalInt status = runWithoutModel(source, job);
      if (status.isPresent()) {
        return status.getAsInt();
      }
    }
    ModelLoader loader = parse(source, job);
    Batch.Line task = (json, run) -> groundAndRun(loader, JsonParams.read(json), definitions, run);
    int status;
    if (data.isEmpty()) {
      status = groundAndRun(loader, Map.of(), definitions, job);
    } else if (data.get().batch()) {
      status = runBatch(data.get().lines(), task, session, job);
    } else {
      status = task.run(data.get().whole(), job);
    }
    finish(job);
    return status;
  }

  private int runBatch(List<Span> lines, Batch.Line task, Session session, Job job) {
    prepareBatch();
    job.leaveResultsToBatch();
    Batch.Line prepared =
        (json, run) -> {
          prepareJob(run);
          return task.run(json, run);
        };
    return new Batch(session, lines, prepared, suitsParallelRuns() ? jobs : 1, printsOneLine())
        .run();
  }

  private ModelLoader parse(Source source, Job job) {
    ParserWarmUp.await();
    try {
      return ModelLoader.parse(source, job.budget());
    } catch (ModelException e) {
      if (FileNames.hasExtension(file, "cnf", "dimacs")) {
        throw new Refusal(
            Message.error("this is DIMACS, not a model; use `riddle sat`").at(file, 0, 0));
      }
      throw e;
    }
  }

  private int groundAndRun(
      ModelLoader loader, Map<String, Argument> data, Map<String, Argument> definitions, Job job) {
    Map<String, Argument> arguments = new LinkedHashMap<>(data);
    arguments.putAll(definitions);
    job.setParams(arguments);
    GroundModel model = loader.ground(arguments, job.budget());
    job.report(model.warnings());
    job.activity(() -> "solving");
    return run(model, job);
  }
}
