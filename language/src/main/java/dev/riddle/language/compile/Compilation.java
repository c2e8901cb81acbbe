package dev.riddle.language.compile;

import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.LogicGrid;
import dev.riddle.language.model.Owner;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Unknown;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.ClauseSink;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.encode.Encoding;
import dev.riddle.solver.encode.Kind;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Clausifier;
import dev.riddle.solver.encode.circuit.Demand;
import dev.riddle.solver.encode.circuit.GuardedSink;
import dev.riddle.solver.encode.sum.LinearSum;
import dev.riddle.solver.engine.LazyConstraint;
import dev.riddle.solver.engine.LazySolver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A model's declarations, rules and hints as clauses in a sink, to which queries can add more. The
 * objective, preferences and claims are left to them. Passing a size limit throws a {@link
 * ModelException}, and running out of time a {@code StoppedException}. Not thread-safe.
 */
public final class Compilation {
  private final GroundModel model;
  private final CompileOptions options;
  private final Ledger ledger;
  private final Clausifier clausifier;
  private final EncodingScopes scopes;
  private final Unknowns unknowns;
  private final Workshop workshop;
  private final Map<Integer, Integer> selectors = new HashMap<>();
  private final Map<Span, Diagnostic> alwaysFalse = new LinkedHashMap<>();
  private @Nullable Runnable rehearsal;
  private @Nullable Decoder decoder;
  private @Nullable LiteralNames names;
  private int trueLiteral;

  private Compilation(
      ClauseSink sink,
      @Nullable Consumer<LazyConstraint> lazySolver,
      GroundModel model,
      CompileOptions options,
      Budget budget) {
    this.model = model;
    this.options = options;
    this.ledger = new Ledger(sink, budget, this::rehearseIfLarge);
    this.clausifier = ledger.clausifier();
    this.scopes = new EncodingScopes(model, options, ledger);
    this.unknowns = new Unknowns(model, ledger, scopes);
    this.workshop = new Workshop(ledger, scopes, unknowns, lazySolver);
  }

  /** Compiles into a sink that has no variables yet. */
  public static Compilation into(
      ClauseSink sink, GroundModel model, CompileOptions options, Budget budget) {
    Consumer<LazyConstraint> lazySolver = lazySolverOf(sink, options);
    Compilation compilation = new Compilation(sink, lazySolver, model, options, budget);
    Consumer<LazyConstraint> standIn = lazySolver == null ? null : constraint -> {};
    compilation.rehearsal =
        () -> new Compilation(new Discard(), standIn, model, options, budget).writeAll();
    return compilation.writeAll();
  }

  /** Compiles for the sizes alone, which are those of the exported CNF. */
  public static Compilation measure(GroundModel model, CompileOptions options, Budget budget) {
    return new Compilation(new Discard(), null, model, options, budget).writeAll();
  }

  /** As {@link #into}, but only the unknowns that are {@link #mentioned} get variables. */
  public static Compilation partial(
      ClauseSink sink, GroundModel model, CompileOptions options, Budget budget) {
    Compilation compilation =
        new Compilation(sink, lazySolverOf(sink, options), model, options, budget);
    compilation.writeConstraints();
    compilation.settle(compilation.mentioned());
    return compilation;
  }

  private static @Nullable Consumer<LazyConstraint> lazySolverOf(
      ClauseSink sink, CompileOptions options) {
    return options.lazyGraphs() && sink instanceof LazySolver solver
        ? solver::addLazyConstraint
        : null;
  }

  private Compilation writeAll() {
    forEachDeclared(model.unknowns(), unknowns::of);
    writeConstraints();
    settle(model.unknowns());
    rehearsal = null;
    return this;
  }

  /**
   * A solver would run out of memory long before the size limits. So a model that turns out large
   * is first compiled into nothing, which is quick and fails in the right place.
   */
  private void rehearseIfLarge() {
    Runnable pending = rehearsal;
    if (pending != null && Discard.isWorthRehearsing(provenance().total())) {
      rehearsal = null;
      pending.run();
    }
  }

  private void writeConstraints() {
    for (LogicGrid grid : model.logicGrids()) {
      for (LogicGrid.Category category : grid.categories()) {
        List<Term> items = category.items().stream().<Term>map(Term.Variable::new).toList();
        require(grid, new Formula.Distinct(items), clausifier.always());
      }
    }
    for (GroundModel.Constraint constraint : model.constraints()) {
      Instance instance = constraint.instance();
      if (options.switchable().test(instance)) {
        selectors.put(instance.id(), workshop.run(instance, translator -> ledger.newVariable()));
      }
      Demand demand = whileHolding(List.of(instance));
      if (require(instance, constraint.formula(), demand) == Circuit.FALSE
          && !(constraint.formula() instanceof Formula.Constant)) {
        String message = "this is always false, whichever values its unknowns take";
        alwaysFalse.putIfAbsent(
            instance.span(),
            Diagnostic.warning(
                instance.statement().head(), Workshop.withBindings(message, instance)));
      }
    }
    BoundedRegions.addImplied(model.constraints(), workshop, this::whileHolding);
  }

  private Demand whileHolding(List<Instance> instances) {
    IntList excuses = new IntList();
    for (Instance instance : instances) {
      Integer selector = selectors.get(instance.id());
      if (selector != null) {
        excuses.add(-selector);
      }
    }
    return excuses.isEmpty() ? clausifier.always() : clausifier.unless(excuses.toArray());
  }

  private int require(Owner owner, Formula formula, Demand demand) {
    return workshop.run(
        owner,
        translator -> {
          int signal = translator.signal(formula);
          demand.requireFormula(signal);
          return signal;
        });
  }

  /** Gives variables to the unknowns whose encoding no constraint has settled. */
  private void settle(List<Unknown> some) {
    forEachDeclared(some, unknown -> unknowns.of(unknown).variables());
  }

  private void forEachDeclared(List<Unknown> some, Consumer<Unknown> action) {
    Map<Integer, List<Unknown>> byDeclaration =
        some.stream()
            .collect(
                Collectors.groupingBy(
                    unknown -> unknown.declaration().firstId(), TreeMap::new, Collectors.toList()));
    for (List<Unknown> group : byDeclaration.values()) {
      workshop.run(
          group.get(0).declaration(),
          translator -> {
            group.forEach(action);
            return group;
          });
    }
  }

  public GroundModel model() {
    return model;
  }

  public Provenance provenance() {
    return ledger.provenance();
  }

  /** The unknowns that have variables, in order of first use. */
  public List<Unknown> mentioned() {
    return unknowns.mentioned();
  }

  /** The variables of the unknowns that are not aux: one assignment to them for each solution. */
  public int[] projection() {
    IntList variables = new IntList();
    for (Unknown unknown : mentioned()) {
      if (!unknown.declaration().aux()) {
        variables.addAll(variablesOf(unknown));
      }
    }
    return variables.toArray();
  }

  /** The variables that determine a mentioned unknown and are determined by it; maybe none. */
  public int[] variablesOf(Unknown unknown) {
    return unknowns.of(unknown).variables().clone();
  }

  /** The literal to assume so that a switchable instance holds. */
  public int selector(Instance instance) {
    return Objects.requireNonNull(selectors.get(instance.id()), "not switchable");
  }

  /** An unknown that is not mentioned reads as 0. */
  public Assignment decode(Valuation valuation) {
    if (decoder == null) {
      decoder = new Decoder(model.unknowns().size(), unknowns);
    }
    return decoder.decode(valuation);
  }

  public LiteralNames names() {
    if (names == null) {
      names = new LiteralNames(unknowns);
    }
    return names;
  }

  /** A literal that is true only if the formula is, and can be whenever it is. */
  public int implying(Formula formula, Owner owner, Budget budget) {
    return extend(
        owner,
        budget,
        translator -> {
          int signal = translator.signal(formula);
          if (translator.encoders().choices().get(Kind.FORMULA) != Encoding.DISTRIBUTE) {
            return realLiteral(clausifier.implying(signal));
          }
          int literal = ledger.newVariable();
          clausifier.unless(-literal).requireFormula(signal);
          return literal;
        });
  }

  /** A literal that is true exactly when the unknown has this value. */
  public int equalsLiteral(Unknown unknown, BigInteger value, Budget budget) {
    return extend(
        unknown.declaration(),
        budget,
        translator -> realLiteral(clausifier.equivalentTo(unknowns.equalTo(unknown, value))));
  }

  /**
   * The objective or the preferences. A preference's literal may be true needlessly, which no
   * cheapest model does. Whether the objective is defined is left to the caller.
   */
  public Cost cost(Budget budget) {
    CostBuilder cost = new CostBuilder();
    GroundModel.Objective objective = model.objective();
    if (objective != null) {
      extend(
          objective.instance(),
          budget,
          translator -> {
            LinearSum sum = translator.terms().sum(objective.term());
            return cost.add(objective.maximizes() ? sum.negated() : sum, clausifier);
          });
    }
    for (GroundModel.Preference preference : model.preferences()) {
      cost.add(preference.weight(), -implying(preference.formula(), preference.instance(), budget));
    }
    return cost.build();
  }

  /** A term as weighted literals, each equivalent to what it stands for. */
  public Cost weigh(Term term, Owner owner, Budget budget) {
    return extend(
            owner,
            budget,
            translator -> new CostBuilder().add(translator.terms().sum(term), clausifier))
        .build();
  }

  private <T> T extend(Owner owner, Budget budget, Function<FormulaTranslator, T> job) {
    ledger.useBudget(budget);
    int mentionedBefore = mentioned().size();
    T result = workshop.run(owner, job);
    if (mentioned().size() > mentionedBefore) {
      settle(mentioned());
      decoder = null;
      names = null;
    }
    return result;
  }

  private int realLiteral(int literal) {
    if (Math.abs(literal) != GuardedSink.TRUE) {
      return literal;
    }
    if (trueLiteral == 0) {
      int variable = ledger.newVariable();
      ledger.addClause(variable);
      trueLiteral = variable;
    }
    return literal > 0 ? trueLiteral : -trueLiteral;
  }

  /** What compiling has found doubtful so far, beyond the warnings of the ground model. */
  public List<Diagnostic> warnings() {
    List<Diagnostic> warnings = new ArrayList<>(alwaysFalse.values());
    for (Owner owner : workshop.ownersWithOwnEncodings()) {
      warnings.addAll(scopes.idleNames(owner));
    }
    warnings.sort(Comparator.comparingInt(warning -> warning.span().start()));
    return warnings;
  }
}
