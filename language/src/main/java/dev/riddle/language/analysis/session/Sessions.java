package dev.riddle.language.analysis.session;

import dev.riddle.language.analysis.result.Statistics;
import dev.riddle.language.compile.Compilation;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.compile.Size;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.engine.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens the sessions of one run, and adds up what they took. */
public final class Sessions {
  private final CompileOptions options;
  private final Supplier<Solver> engine;
  private final List<Solver> solvers = new ArrayList<>();
  private @Nullable Compilation first;
  private Size firstSize = Size.ZERO;

  public Sessions(CompileOptions options, Supplier<Solver> engine) {
    this.options = options;
    this.engine = engine;
  }

  public CompileOptions options() {
    return options;
  }

  /** A session in which every rule and hint holds. */
  public Session open(GroundModel model, Budget budget) {
    return open(model, instance -> false, budget);
  }

  /** A session in which the {@code switchable} instances hold only while they are assumed. */
  public Session open(GroundModel model, Predicate<Instance> switchable, Budget budget) {
    Solver solver = counted(engine.get());
    Session session = new Session(solver, model, options.withSwitchable(switchable), budget);
    if (first == null) {
      first = session.compilation();
      firstSize = first.provenance().total();
    }
    return session;
  }

  /** Includes the solver's work in the statistics. */
  public Solver counted(Solver solver) {
    solvers.add(solver);
    return solver;
  }

  public Statistics statistics() {
    Map<String, Long> search = new LinkedHashMap<>();
    for (String always : List.of("decisions", "conflicts", "propagations")) {
      search.put(always, 0L);
    }
    for (Solver solver : solvers) {
      solver.statistics().forEach((name, count) -> search.merge(name, count, Long::sum));
    }
    return new Statistics(
        firstSize.variables(), firstSize.clauses(), Collections.unmodifiableMap(search));
  }

  public List<Diagnostic> warnings() {
    return first == null ? List.of() : first.warnings();
  }
}
