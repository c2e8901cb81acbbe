package dev.riddle.server.cli.run;

import dev.riddle.server.cli.console.Refusal;
import dev.riddle.solver.engines.EngineChoice;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the search. */
public final class EngineOptions {
  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "cdcl (the default), dpll, dp or brute.")
  private @Nullable String engine;

  @Option(
      names = "--heuristic",
      paramLabel = "NAME",
      description = "vsids, vmtf, dlis, jeroslow-wang, clause-weight or random.")
  private @Nullable String heuristic;

  @Option(
      names = "--restarts",
      paramLabel = "NAME",
      description = "luby, geometric, glucose or none.")
  private @Nullable String restarts;

  @Option(
      names = "--forget",
      paramLabel = "NAME",
      description = "activity, lbd, size, relevance or none.")
  private @Nullable String forget;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The same input and seed give the same output.")
  private long seed;

  @Option(
      names = "--solver",
      paramLabel = "'COMMAND'",
      description = "Use another DIMACS solver; its models are checked.")
  private @Nullable String solver;

  /** Throws a {@link Refusal} for unknown names, and for options that do not go together. */
  public EngineChoice choice() {
    return refusing(() -> EngineChoice.of(engine, heuristic, restarts, forget, seed, solver));
  }

  /** Makes a call to {@link EngineChoice}, and turns its complaint into a {@link Refusal}. */
  public static <T> T refusing(Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }

  public long seed() {
    return seed;
  }
}
