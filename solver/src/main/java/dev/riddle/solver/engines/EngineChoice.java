package dev.riddle.solver.engines;

import dev.riddle.solver.cdcl.CdclSolver;
import dev.riddle.solver.engine.Branching;
import dev.riddle.solver.engine.SearchListener;
import dev.riddle.solver.engine.SearchOptions;
import dev.riddle.solver.engine.SearchOptions.Forget;
import dev.riddle.solver.engine.SearchOptions.Heuristic;
import dev.riddle.solver.engine.SearchOptions.Restarts;
import dev.riddle.solver.engine.Solver;
import dev.riddle.solver.external.ExternalSolver;
import dev.riddle.solver.external.SolverCommand;
import dev.riddle.solver.proof.ProofSink;
import dev.riddle.solver.textbook.DavisPutnam;
import dev.riddle.solver.textbook.Dpll;
import dev.riddle.solver.textbook.Heuristics;
import dev.riddle.solver.textbook.TruthTable;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes solvers of one kind. Options that would have no effect are refused with an {@link
 * IllegalArgumentException}, whose message is for the user.
 */
public final class EngineChoice implements Supplier<Solver> {
  public static final EngineChoice STANDARD = new EngineChoice(Engine.CDCL, SearchOptions.STANDARD);

  private static final SearchListener SILENT = new SearchListener() {};

  private final Engine engine;
  private final SearchOptions options;
  private final @Nullable SolverCommand command;

  public EngineChoice(Engine engine, SearchOptions options) {
    this(engine, options, null);
    String name = "the engine " + OptionNames.of(engine);
    if (engine == Engine.BRUTE || engine == Engine.DP) {
      refuse(
          options.heuristic(),
          "--heuristic is for dpll and cdcl: " + name + " has no choices to make");
    }
    if (engine != Engine.CDCL) {
      refuse(options.restarts(), "--restarts is for cdcl: " + name + " never restarts");
      refuse(options.forget(), "--forget is for cdcl: " + name + " learns no clauses");
    }
  }

  private EngineChoice(Engine engine, SearchOptions options, @Nullable SolverCommand command) {
    this.engine = engine;
    this.options = options;
    this.command = command;
  }

  /** From the values of the options of these names; null stands for one that was not given. */
  public static EngineChoice of(
      @Nullable String engine,
      @Nullable String heuristic,
      @Nullable String restarts,
      @Nullable String forget,
      long seed,
      @Nullable String solver) {
    if (solver != null) {
      String clash = " cannot go with --solver, which replaces Riddle's own search";
      refuse(engine, "--engine" + clash);
      refuse(heuristic, "--heuristic" + clash);
      refuse(restarts, "--restarts" + clash);
      refuse(forget, "--forget" + clash);
      return new EngineChoice(Engine.CDCL, SearchOptions.STANDARD, SolverCommand.parse(solver));
    }
    return new EngineChoice(
        engine == null ? Engine.CDCL : OptionNames.parse(Engine.class, "engine", engine),
        new SearchOptions(
            heuristic == null ? null : OptionNames.parse(Heuristic.class, "heuristic", heuristic),
            restarts == null ? null : OptionNames.parse(Restarts.class, "restart policy", restarts),
            forget == null ? null : OptionNames.parse(Forget.class, "way to forget", forget),
            seed));
  }

  private static void refuse(@Nullable Object given, String message) {
    if (given != null) {
      throw new IllegalArgumentException(message);
    }
  }

  public Engine engine() {
    return engine;
  }

  public boolean isExternal() {
    return command != null;
  }

  public EngineChoice withHeuristic(Heuristic heuristic) {
    refuse(command, "the heuristic of another solver cannot be chosen");
    return new EngineChoice(
        engine, new SearchOptions(heuristic, options.restarts(), options.forget(), options.seed()));
  }

  @Override
  public Solver get() {
    return command == null ? build(null) : ExternalSolver.solver(command, STANDARD);
  }

  /** A solver that tells the listener of every step. */
  public Solver observedBy(SearchListener listener) {
    refuse(command, "the search of another solver cannot be traced; leave out --solver");
    return build(listener);
  }

  /** A solver that logs a DRAT proof. */
  public Solver proving(ProofSink proof) {
    refuse(command, "--proof cannot go with --solver; ask that solver for its own proof");
    if (engine != Engine.CDCL) {
      throw new IllegalArgumentException(
          "--proof is for the engine cdcl; 'trace --refutation' shows the proofs of the others");
    }
    return cdcl().proof(proof).build();
  }

  @Override
  public String toString() {
    return command != null ? command.text() : OptionNames.of(engine) + " with " + options;
  }

  private Solver build(@Nullable SearchListener listener) {
    SearchListener told = listener == null ? SILENT : listener;
    return switch (engine) {
      case BRUTE -> TruthTable.solver(told);
      case DP -> DavisPutnam.solver(told);
      case DPLL -> Dpll.solver(this::dpllBranching, told);
      case CDCL -> cdcl().listener(listener).build();
    };
  }

  private Branching dpllBranching() {
    Heuristic heuristic = Objects.requireNonNullElse(options.heuristic(), Heuristic.CLAUSE_WEIGHT);
    return Heuristics.create(heuristic, options.seed());
  }

  private CdclSolver.Builder cdcl() {
    Heuristic heuristic = options.heuristic();
    CdclSolver.Builder builder = CdclSolver.builder(options);
    if (heuristic == null || heuristic == Heuristic.VSIDS || heuristic == Heuristic.VMTF) {
      return builder;
    }
    return builder.branching(Heuristics.create(heuristic, options.seed()));
  }
}
