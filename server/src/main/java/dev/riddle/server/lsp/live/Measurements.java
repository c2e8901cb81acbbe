package dev.riddle.server.lsp.live;

import dev.riddle.language.compile.Compilation;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.compile.Provenance;
import dev.riddle.language.inspect.compare.Alternative;
import dev.riddle.language.inspect.compare.Alternatives;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.Span;
import dev.riddle.server.lsp.client.Requests;
import dev.riddle.server.lsp.client.Settings;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sizes statements under other encodings, in the background. That compiles the model many times, so
 * only the statement asked for last is worked on, and finished results are kept.
 */
public final class Measurements {
  /**
   * What is known of one statement.
   *
   * @param sizes for a statement that is no part of the exported CNF, those of a CNF that has it
   * @param alternatives empty if the choice makes no difference
   */
  public record Measurement(@Nullable Provenance sizes, List<Alternative> alternatives) {}

  private record Job(CompletableFuture<Measurement> result, long startNanos) {}

  private static final long ALWAYS_COUNTED = 1_000_000;
  private static final long GROWTH_COUNTED = 4;

  private final Settings settings;
  private final Knowledge knowledge;
  private final Budget lifetime;
  private final Requests requests;
  private final Map<Span, Job> jobs = new HashMap<>();

  Measurements(Settings settings, Knowledge knowledge, Budget lifetime, Requests requests) {
    this.knowledge = knowledge;
    this.settings = settings;
    this.lifetime = lifetime;
    this.requests = requests;
  }

  /** Empty if the work has not succeeded by the time that it has run for {@code patience}. */
  public Optional<Measurement> of(GroundModel model, Span statement, Duration patience) {
    Job job = jobFor(model, statement);
    long leftNanos = patience.toNanos() - (System.nanoTime() - job.startNanos());
    return job.result()
        .handle((found, failure) -> Optional.ofNullable(found))
        .completeOnTimeout(Optional.empty(), leftNanos, TimeUnit.NANOSECONDS)
        .join();
  }

  private synchronized Job jobFor(GroundModel model, Span statement) {
    Job known = jobs.get(statement);
    if (known != null) {
      return known;
    }
    jobs.values().removeIf(job -> job.result().cancel(false));
    Budget budget = lifetime.withTimeout(settings.timeLimit());
    Job job =
        new Job(requests.run(budget, () -> measure(model, statement, budget)), System.nanoTime());
    jobs.put(statement, job);
    return job;
  }

  private Measurement measure(GroundModel model, Span statement, Budget budget) {
    CompileOptions options = settings.compileOptions();
    if (model.objective() != null && model.objective().instance().span().equals(statement)) {
      Compilation compilation = Compilation.measure(model, options, budget);
      var unused = compilation.cost(budget);
      return new Measurement(compilation.provenance(), List.of());
    }
    List<GroundModel.Constraint> asked = askedOf(model, statement);
    if (asked.isEmpty()) {
      return new Measurement(null, alternatives(model, statement, budget));
    }
    GroundModel asking = withConstraints(model, asked);
    return new Measurement(
        Compilation.measure(asking, options, budget).provenance(),
        alternatives(asking, statement, budget));
  }

  private List<Alternative> alternatives(GroundModel model, Span statement, Budget budget) {
    List<Alternative> all =
        Alternatives.of(
            model,
            settings.compileOptions(),
            statement,
            budget.withLimit(Limit.CLAUSES, mostClauses()));
    return all.stream().map(Alternative::measured).distinct().count() > 1 ? all : List.of();
  }

  /** Counting out a choice that nobody would make only keeps the others waiting. */
  private long mostClauses() {
    Provenance sizes = knowledge.snapshot().sizes();
    long current = sizes == null ? 0 : sizes.total().clauses();
    return Math.min(
        lifetime.limit(Limit.CLAUSES), Math.max(ALWAYS_COUNTED, GROWTH_COUNTED * current));
  }

  /** What the solver is asked for, if the statement is a prefer or a prove. */
  private static List<GroundModel.Constraint> askedOf(GroundModel model, Span statement) {
    Stream<GroundModel.Constraint> wishes =
        model.preferences().stream()
            .map(wish -> new GroundModel.Constraint(wish.instance(), wish.formula()));
    Stream<GroundModel.Constraint> denials =
        model.claims().stream()
            .map(
                claim ->
                    new GroundModel.Constraint(claim.instance(), new Formula.Not(claim.formula())));
    return Stream.concat(wishes, denials)
        .filter(constraint -> constraint.instance().span().equals(statement))
        .toList();
  }

  private static GroundModel withConstraints(GroundModel model, List<GroundModel.Constraint> more) {
    return new GroundModel(
        model.source(),
        model.declarations(),
        model.unknowns(),
        model.logicGrids(),
        Stream.concat(model.constraints().stream(), more.stream()).toList(),
        List.of(),
        null,
        List.of(),
        List.of(),
        model.using(),
        List.of());
  }
}
