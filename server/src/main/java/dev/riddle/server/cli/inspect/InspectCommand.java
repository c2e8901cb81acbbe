package dev.riddle.server.cli.inspect;

import com.google.gson.JsonObject;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.inspect.subject.DimacsSubject;
import dev.riddle.language.source.Source;
import dev.riddle.server.cli.console.FileNames;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.server.cli.run.Destination;
import dev.riddle.server.cli.run.EncodingOptions;
import dev.riddle.server.cli.run.EngineOptions;
import dev.riddle.server.cli.run.Job;
import dev.riddle.server.cli.run.ModelCommand;
import dev.riddle.server.cli.run.Session;
import dev.riddle.solver.engines.EngineChoice;
import java.util.List;
import java.util.OptionalInt;
import picocli.CommandLine.Mixin;

/** A command that takes a model or a DIMACS file, and may write pictures. */
abstract class InspectCommand extends ModelCommand {
  @Mixin private EncodingOptions encodings = new EncodingOptions();
  @Mixin private EngineOptions engine = new EngineOptions();

  abstract int run(DimacsSubject formula, Job job);

  /** The files that options name for output. */
  abstract List<String> outputs();

  @Override
  protected void prepare(Session session) {
    compileOptions();
    engine();
    for (String output : outputs()) {
      Destination.check(output, inputs());
    }
    if (outputs().stream().filter(FileNames::isStandard).count()
        > (session.options().json() ? 0 : 1)) {
      throw new Refusal("only one of --json, --svg and --dot can write to standard output");
    }
  }

  @Override
  protected void prepareBatch() {
    outputs().forEach(Destination::requireStandard);
  }

  /** These commands count no solutions. */
  @Override
  protected void prepareJob(Job job) {
    job.result().remove("solutions");
    if (outputs().stream().anyMatch(FileNames::isStandard)) {
      job.reserveOutput();
    }
  }

  @Override
  protected OptionalInt runWithoutModel(Source source, Job job) {
    if (!DimacsSubject.recognizes(source) && !FileNames.hasExtension(file(), "cnf", "dimacs")) {
      return OptionalInt.empty();
    }
    if (!compileOptions().using().isEmpty()) {
      throw new Refusal("--using is for a model, but this is DIMACS, which is encoded already");
    }
    DimacsSubject formula = new DimacsSubject(source, job.budget());
    job.report(formula.warnings());
    return OptionalInt.of(run(formula, job));
  }

  final CompileOptions compileOptions() {
    return encodings.compileOptions();
  }

  final EngineChoice engine() {
    return engine.choice();
  }

  static void conclude(JsonObject result, Job job) {
    result.entrySet().forEach(field -> job.result().add(field.getKey(), field.getValue()));
  }
}
