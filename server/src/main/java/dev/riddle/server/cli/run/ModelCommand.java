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
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that works on a ground model: once, or once for each line of a batch. */
public abstract class ModelCommand extends Subcommand {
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
    Job job = session.newJob(session.console());
    prepareJob(job);
    List<Batch> batch = new ArrayList<>();
    int status = Failures.guard(job, unused -> start(session, job, batch::add));
    if (batch.isEmpty()) {
      job.finish();
      return status;
    }
    return Math.max(batch.get(0).run(), Failures.guard(job, this::finishFiles));
  }

  /** Reads the inputs. It does a single run itself, and hands a batch over. */
  private int start(Session session, Job job, Consumer<Batch> batch) {
    if (jobs < 1) {
      throw new Refusal("--jobs takes a positive number, not " + jobs);
    }
    if (inputs().stream().filter(FileNames::isStandard).count() > 1) {
      throw new Refusal("only one input can be standard input (-)");
    }
    prepare(session);
    job.activity(() -> "reading the model");
    Source source = session.read(file, job.budget());
    Map<String, Argument> definitions = params.definitions(session, job.budget());
    Optional<ParamOptions.DataFile> data = params.data(session, job.budget());
    OptionalInt other =
        definitions.isEmpty() && data.isEmpty()
            ? runWithoutModel(source, job)
            : OptionalInt.empty();
    if (other.isPresent()) {
      return other.getAsInt();
    }
    ModelLoader loader = parse(source, job);
    if (data.isPresent() && data.get().batch()) {
      prepareBatch();
      Batch.Line task = (line, run) -> groundAndRun(loader, Optional.of(line), definitions, run);
      int threads = suitsParallelRuns() ? jobs : 1;
      batch.accept(new Batch(session, data.get().objects(), task, threads, printsOneLine()));
      return Exit.DONE;
    }
    int status = groundAndRun(loader, data.map(json -> json.objects().get(0)), definitions, job);
    return Math.max(status, finishFiles(job));
  }

  private ModelLoader parse(Source source, Job job) {
    ParserWarmUp.await();
 try { return ModelLoader.parse(source, job.budget());
    } catch (ModelException e) {
      if (FileNames.hasExtension(file, "cnf", "dimacs")) {
        throw new Refusal(
            Message.error("this is DIMACS, not a model; use `riddle sat`").at(file, 0, 0));
      }
      throw e;
    }
  }

  private int groundAndRun(
      ModelLoader loader, Optional<Span> json, Map<String, Argument> definitions, Job job) {
    prepareJob(job);
    Map<String, Argument> arguments = new LinkedHashMap<>();
    json.ifPresent(object -> arguments.putAll(JsonParams.read(object)));
    arguments.putAll(definitions); job.setParams(arguments);
    GroundModel model = loader.ground(arguments, job.budget());
    job.report(model.warnings());
    job.activity(() -> "solving");
    return run(model, job);
  }

  private int finishFiles(Job job) {
    finish(job);
    return Exit.DONE;
  }
}
