package dev.riddle.solver.cdcl;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.engine.Branching;
import dev.riddle.solver.engine.LazyConstraint;
import dev.riddle.solver.engine.LazySolver;
import dev.riddle.solver.engine.ModelVisitor;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.SearchListener;
import dev.riddle.solver.engine.SearchOptions;
import dev.riddle.solver.engine.SearchOptions.Heuristic;
import dev.riddle.solver.proof.ProofSink;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An incremental SAT solver by conflict-driven clause learning. The same calls and seed give the
 * same answers. It is for one thread at a time; another can stop it through the {@link Budget}.
 */
public final class CdclSolver implements LazySolver {
  private static final int MAX_VARIABLE = (1 << 29) - 1;

  private final Formula formula;
  private final Search search;
  private final ClauseIntake intake;
  private final Model model;
  private final Pace pace;
  private final @Nullable Branching branching;
  private int[] clause = new int[16];
  private boolean searched;
  private int[] failed = new int[0];

  public CdclSolver() {
    this(SearchOptions.STANDARD);
  }

  /** For a heuristic other than VSIDS or VMTF, use {@link Builder#branching}. */
  public CdclSolver(SearchOptions options) {
    this(new Setup(options, null, null, null, Pace.STANDARD));
  }

  CdclSolver(Setup setup) {
    Heuristic heuristic = setup.options().heuristic();
    boolean builtIn =
        heuristic == null || heuristic == Heuristic.VSIDS || heuristic == Heuristic.VMTF;
    if (!builtIn && setup.branching() == null) {
      throw new IllegalArgumentException("the heuristic " + heuristic + " needs a Branching");
    }
    branching = setup.branching();
    pace = setup.pace();
    formula = new Formula(setup.proof());
    search = new Search(formula, setup, this);
    intake = new ClauseIntake(formula, search.decider, search.narrator);
    model = new Model(formula);
  }

  public static Builder builder(SearchOptions options) {
    return new Builder(options);
  }

  /** Makes a solver with a listener, a proof or decisions from outside. */
  public static final class Builder {
    private final SearchOptions options;
    private @Nullable Branching branching;
    private @Nullable SearchListener listener;
    private @Nullable ProofSink proof;

    private Builder(SearchOptions options) {
      this.options = options;
    }

    /** Leaves the decisions to {@code branching}, and so switches simplification off. */
    public Builder branching(@Nullable Branching branching) {
      this.branching = branching;
      return this;
    }

    /**
     * Runs textbook CDCL and tells the listener of each step. Nothing is simplified, and a learned
     * clause is the first-UIP clause without the literals that are false at level 0.
     */
    public Builder listener(@Nullable SearchListener listener) {
      this.listener = listener;
      return this;
    }

    /**
     * Logs a DRAT proof, whose premises are all clauses added, by lazy constraints too. It may
     * define variables after the caller's, so those must all be made before the first search.
     */
    public Builder proof(@Nullable ProofSink proof) {
      this.proof = proof;
      return this;
    }

    public CdclSolver build() {
      return new CdclSolver(new Setup(options, branching, listener, proof, Pace.STANDARD));
    }
  }

  @Override
  public int newVariable() {
    if (searched && formula.proof.isOn()) {
      throw new IllegalStateException("with a proof, make all variables before the first search");
    }
    formula.addCallersVariable();
    return variableCount();
  }

  @Override
  public int variableCount() {
    return formula.numbering.count();
  }

  @Override
  public void addClause(int[] literals, int length) {
    if (clause.length < length) {
      clause = new int[2 * length];
    }
    for (int i = 0; i < length; i++) {
      clause[i] = use(literals[i]);
    }
    if (branching != null) {
      branching.addClause(Arrays.copyOf(literals, length));
    }
    intake.add(clause, length);
  }

  /** Translates a literal from outside, and makes its variable if it is new. */
  private int use(int literal) {
    int variable = Math.abs(literal);
    if (variable <= 0 || variable > variableCount()) {
      if (variable <= 0 || variable > MAX_VARIABLE) {
        throw new IllegalArgumentException(literal + " is not a literal");
      }
      while (variableCount() < variable) {
        newVariable();
      }
    }
    int translated = formula.numbering.inside(literal);
    if (formula.trail.values[translated] == Trail.REMOVED) {
      restore(Literals.variable(translated));
    }
    return translated;
  }

  private void restore(int variable) {
    model.complete();
    int[] reopened = formula.removed.reopen(variable).toArray();
    for (int each : reopened) {
      search.modes.order().reopen(each);
      formula.removed.giveBack(each, intake);
    }
    formula.counters.restored += reopened.length;
  }

  /** As {@link #use}, for literals that simplification must leave in. */
  private int[] pin(int[] literals) {
    int[] pinned = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      pinned[i] = use(literals[i]);
      formula.frozen.set(Literals.variable(pinned[i]));
    }
    return pinned;
  }

  @Override
  public void addLazyConstraint(LazyConstraint constraint) {
    pin(constraint.variables());
    search.lazyConstraints.add(constraint);
  }

  @Override
  public void freeze(int variable) {
    formula.frozen.set(Literals.variable(use(variable)));
  }

  @Override
  public void suggest(int literal) {
    search.phases.suggest(use(literal));
  }

  @Override
  public void clearSuggestions() {
    search.phases.clearSuggestions();
  }

  @Override
  public Outcome solve(int[] assumptions, Budget budget) {
    return solveWithin(Long.MAX_VALUE, assumptions, budget);
  }

  @Override
  public Outcome solveWithin(long conflicts, int[] assumptions, Budget budget) {
    prepare(assumptions);
    long spent = formula.counters.conflicts;
    Outcome outcome = search.run(spent + Math.min(conflicts, Long.MAX_VALUE - spent), budget);
    search.narrator.tellPropagations();
    if (outcome == Outcome.SATISFIABLE) {
      model.capture();
    }
    boolean assumptionFailed = outcome == Outcome.UNSATISFIABLE && !formula.isRefuted();
    failed = assumptionFailed ? search.assumptions.failed() : new int[0];
    return outcome;
  }

  private void prepare(int[] assumptions) {
    model.expire();
    search.prepare(pin(assumptions));
    searched = true;
  }

  @Override
  public int[] failedAssumptions() {
    return formula.numbering.outside(failed, 0, failed.length);
  }

  @Override
  public boolean enumerate(
      int[] projection, int[] assumptions, Budget budget, ModelVisitor visitor) {
    int[] variables = pin(projection);
    for (int i = 0; i < variables.length; i++) {
      variables[i] = Literals.variable(variables[i]);
    }
    prepare(assumptions);
    return new Enumerator(search, formula, model, variables, pace).run(budget, visitor);
  }

  @Override
  public boolean isTrue(int literal) {
    return model.isTrue(literal);
  }

  @Override
  public Map<String, Long> statistics() {
    return formula.counters.toMap();
  }
}
