package dev.riddle.language.analysis.session;

import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.compile.Compilation;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.evaluate.Evaluator;
import dev.riddle.language.evaluate.Evaluator.Evaluation;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.GroundModel.Constraint;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Owner;
import dev.riddle.language.model.Unknown;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Solver;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A model compiled into one solver. What adds clauses may throw a {@link StoppedException}. */
public final class Session {
  private final Solver solver;
  private final GroundModel model;
  private final Compilation compilation;
  private @Nullable Evaluator evaluator;

  public Session(Solver solver, GroundModel model, CompileOptions options, Budget budget) {
    this.solver = solver;
    this.model = model;
    compilation = Compilation.into(solver, Models.withDefinedObjective(model), options, budget);
  }

  public Solver solver() {
    return solver;
  }

  public GroundModel model() {
    return model;
  }

  public Compilation compilation() {
    return compilation;
  }

  /** Every instance that constrains the solutions, in source order. */
  public List<Instance> instances() {
    return compilation.model().constraints().stream().map(Constraint::instance).toList();
  }

  public int[] selectors(List<Instance> instances) {
    return instances.stream().mapToInt(compilation::selector).toArray();
  }

  /** Those of the instances whose selector is among the literals. */
  public List<Instance> selected(List<Instance> instances, int[] literals) {
    BitSet selectors = new BitSet();
    Arrays.stream(literals).forEach(selectors::set);
    return instances.stream().filter(it -> selectors.get(compilation.selector(it))).toList();
  }

  /** Literals that are all true just in the models that stand for this solution. */
  public int[] literalsOf(Solution solution, Budget budget) {
    IntList literals = new IntList();
    for (Unknown unknown : Models.declared(model)) {
      literals.add(
          compilation.equalsLiteral(unknown, solution.values().value(unknown.id()), budget));
    }
    return literals.toArray();
  }

  /** Decodes a model of all the instances, and has the evaluator confirm it. */
  public Solution confirm(Valuation valuation) {
    Assignment values = compilation.decode(valuation);
    Evaluation evaluation = evaluate(values);
    Owner violated = evaluation.violated();
    if (violated != null) {
      throw new IllegalStateException(
          "the solver's answer breaks the statement on line " + violated.span().line());
    }
    return model.optimizes()
        ? new Solution(values, evaluation.objective(), List.copyOf(evaluation.givenUp()))
        : new Solution(values, null, List.of());
  }

  /** The objective's value in a model that need not satisfy every instance. */
  public BigInteger objectiveOf(Valuation valuation) {
    return evaluate(compilation.decode(valuation)).objective();
  }

  private Evaluation evaluate(Assignment values) {
    if (evaluator == null) {
      evaluator = new Evaluator(model);
    }
    return evaluator.evaluate(values);
  }
}
