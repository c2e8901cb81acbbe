package dev.riddle.server.cli.inspect;

import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.analysis.result.Statistics;
import dev.riddle.language.inspect.diagram.Diagram;
import dev.riddle.language.inspect.diagram.DiagramDot;
import dev.riddle.language.inspect.diagram.DiagramSvg;
import dev.riddle.language.inspect.subject.DimacsSubject;
import dev.riddle.language.inspect.subject.ModelSubject;
import dev.riddle.language.inspect.subject.Subject;
import dev.riddle.language.inspect.trace.Trace;
import dev.riddle.language.inspect.trace.TraceDiagrams;
import dev.riddle.language.inspect.trace.TraceJson;
import dev.riddle.language.inspect.trace.TraceResult;
import dev.riddle.language.inspect.trace.TraceText;
import dev.riddle.language.model.GroundModel;
import dev.riddle.server.cli.console.Message;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.server.cli.run.Destination;
import dev.riddle.server.cli.run.EngineOptions;
import dev.riddle.server.cli.run.Exit;
import dev.riddle.server.cli.run.Job;
import dev.riddle.server.cli.run.Session;
import dev.riddle.server.cli.run.StatsOption;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.trace.ImplicationGraph;
import dev.riddle.solver.trace.Refutation;
import dev.riddle.solver.trace.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code riddle trace}. */
@Command(
    name = "trace",
    header = "Show the search step by step, for a model or a DIMACS file.",
    footer = {
      "  riddle trace examples/queens.riddle -D n=4 --engine dpll",
      "  riddle trace examples/queens.riddle -D n=6 --conflict 1 --svg conflict.svg",
      "  riddle trace examples/queens.riddle -D n=3 --refutation --dot proof.dot"
    })
public final class TraceCommand extends InspectCommand {
  private static final long DEFAULT_STEPS = 10_000;

  @Option(
      names = {"-n", "--steps"},
      paramLabel = "N",
      description = "Stop after N steps: 10000 unless given, 0 for no limit.")
  private @Nullable Long steps;

  @Option(names = "--graphs", description = "Explain each conflict with its implication graph.")
  private boolean graphs;

  @Option(
      names = "--conflict",
      paramLabel = "N",
      description = "Show only the implication graph of conflict N, from 1.")
  private @Nullable Long conflict;

  @Option(
      names = "--refutation",
      description = "Show only the resolution proof that there is no solution.")
  private boolean refutation;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Also draw the conflict (the first, unless one is given) or the refutation.")
  private @Nullable String svg;

  @Option(names = "--dot", paramLabel = "FILE", description = "Also write that graph for Graphviz.")
  private @Nullable String dot;

  @Mixin private StatsOption stats = new StatsOption();

  @Override
  List<String> outputs() {
    return Stream.of(svg, dot).filter(Objects::nonNull).toList();
  }

  @Override
  protected void prepare(Session session) {
    super.prepare(session);
    if (engine().isExternal()) {
      throw new Refusal("the search of another solver cannot be traced; leave out --solver");
    }
    if (Stream.of(steps != null || graphs, conflict != null, refutation)
            .filter(given -> given)
            .count()
        > 1) {
      throw new Refusal("choose one of the steps (--steps, --graphs), --conflict and --refutation");
    }
    if (steps != null && steps < 0) {
      throw new Refusal("--steps takes a number of steps, or 0 for no limit, not " + steps);
    }
    if (conflict != null && conflict < 1) {
      throw new Refusal("--conflict counts from 1, so there is no conflict " + conflict);
    }
  }

  @Override
  protected int run(GroundModel model, Job job) {
    job.report(Analyzer.objectiveIgnored(model, "trace"));
    ModelSubject subject = ModelSubject.of(model, compileOptions(), job.budget());
    job.report(subject.compilation().warnings());
    return trace(subject, job);
  }

  @Override
  int run(DimacsSubject formula, Job job) {
    return trace(formula, job);
  }

  private int trace(Subject subject, Job job) {
    job.activity(() -> "tracing");
    TraceResult result;
    if (refutation) {
      result = showRefutation(subject, job);
    } else {
      result = conflict != null ? showConflict(conflict, subject, job) : showSteps(subject, job);
    }
    conclude(TraceJson.result(result), job);
    Cnf formula = subject.formula();
    stats.report(
        new Statistics(formula.variableCount(), formula.clauseCount(), result.counts()), "", job);
    if (result.timedOut()) {
      job.remark(job.stopped() + ", " + TraceText.effort(result) + ".");
      return Exit.STOPPED;
    }
    return Exit.DONE;
  }

  private TraceResult showSteps(Subject subject, Job job) {
    long limit = steps == null ? DEFAULT_STEPS : steps;
    TraceText text = new TraceText(subject, job.style());
    TraceJson json = new TraceJson(subject);
    List<ImplicationGraph> first = new ArrayList<>();
    Consumer<Step> show =
        step -> {
          ImplicationGraph graph = step.graph();
          if (graph != null && graph.number() == 1) {
            first.add(graph);
          }
          if (job.json()) {
            job.emit(json.event(step));
          } else {
            text.step(step, graphs).forEach(job::remark);
          }
        };
    job.remark(text.header());
    TraceResult result =
        new Trace(subject, engine())
            .steps(
                limit == 0 ? Long.MAX_VALUE : limit,
                n -> graphs || (n == 1 && !outputs().isEmpty()),
                job.budget(),
                show);
    if (!result.timedOut()) {
      job.remark(
          text.result(result)
              + (result.outcome() == Outcome.UNKNOWN ? " --steps N shows more." : ""));
    }
    if (!first.isEmpty()) {
      draw(() -> new TraceDiagrams(subject).of(first.get(0)), job);
    } else if (!outputs().isEmpty()) {
      job.report(Message.warning("the trace has no conflict, so no graph was written"));
    }
    return result;
  }

  private TraceResult showConflict(long number, Subject subject, Job job) {
    Trace.Finding<ImplicationGraph> finding =
        new Trace(subject, engine()).conflict(number, job.budget());
    if (finding.found().isPresent()) {
      ImplicationGraph graph = finding.found().get();
      new TraceText(subject, job.style()).conflict(graph).forEach(job::remark);
      job.emit(new TraceJson(subject).graph(graph));
      draw(() -> new TraceDiagrams(subject).of(graph), job);
    } else if (!finding.result().timedOut()) {
      throw new Refusal(
          "there is no conflict "
              + number
              + ": the search ends "
              + TraceText.effort(finding.result()));
    }
    return finding.result();
  }

  private TraceResult showRefutation(Subject subject, Job job) {
    Trace.Finding<Refutation> finding = new Trace(subject, engine()).refutation(job.budget());
    if (finding.found().isPresent()) {
      Refutation proof = finding.found().get();
      if (job.json()) {
        job.emit(new TraceJson(subject).refutation(proof));
      } else {
        new TraceText(subject, job.style()).refutation(proof).forEach(job::remark);
      }
      draw(() -> new TraceDiagrams(subject).of(proof), job);
    } else if (!finding.result().timedOut()) {
      throw new Refusal("there is no refutation, because there is a solution");
    }
    return finding.result();
  }

  private void draw(Supplier<Diagram> graph, Job job) {
    if (dot != null) {
      Destination.write(dot, DiagramDot.render(graph.get()), job);
    }
    if (svg != null) {
      Diagram diagram = graph.get();
      Destination.write(svg, EngineOptions.refusing(() -> DiagramSvg.render(diagram)), job);
    }
  }
}
