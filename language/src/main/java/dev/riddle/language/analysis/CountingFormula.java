package dev.riddle.language.analysis;

import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.analysis.session.Models;
import dev.riddle.language.compile.Compilation;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.compile.Cost;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.GroundModel.Constraint;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Relation;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Unknown;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.query.Literals;
import dev.riddle.solver.query.count.CountingProblem;
import dev.riddle.solver.query.count.Inequality;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Compiles a model for counting by components, which wants its long sums as inequalities. */
final class CountingFormula {
  private static final int FEWEST_SUMMANDS = 5;

  /** A heavier sum has too many partial sums, and is better followed bit by bit in its clauses. */
  private static final BigInteger HEAVIEST = BigInteger.valueOf(1_000_000);

  private final List<Constraint> plain = new ArrayList<>();
  private final List<Sum> sums = new ArrayList<>();

  /** A constraint that says how {@code difference} compares with 0. */
  private record Sum(Constraint constraint, Relation relation, Term difference) {}

  private CountingFormula() {}

  /** With an {@code optimum}, only the solutions that reach it are counted. */
  static CountingProblem of(
      GroundModel model, @Nullable Optimum optimum, CompileOptions options, Budget budget) {
    CountingFormula formula = new CountingFormula();
    model.constraints().forEach(it -> formula.sort(it.instance(), it.formula()));
    if (optimum != null) {
      formula.requireOptimum(model, new Term.Constant(optimum.objective()));
    }
    return formula.compile(model, options, budget);
  }

  private void requireOptimum(GroundModel model, Term optimum) {
    GroundModel.Objective objective = model.objective();
    if (objective != null) {
      Relation relation = objective.maximizes() ? Relation.AT_LEAST : Relation.AT_MOST;
      sort(objective.instance(), objective.defined());
      sort(objective.instance(), new Formula.Comparison(relation, objective.term(), optimum));
      return;
    }
    List<Term> costs = new ArrayList<>();
    for (GroundModel.Preference preference : model.preferences()) {
      Term broken = new Term.Indicator(new Formula.Not(preference.formula()));
      costs.add(new Term.Scaled(preference.weight(), broken));
    }
    Formula optimal = new Formula.Comparison(Relation.AT_MOST, new Term.Sum(costs), optimum);
    sort(model.preferences().get(0).instance(), optimal);
  }

  private void sort(Instance instance, Formula formula) {
    List<Formula> conjuncts =
        formula instanceof Formula.And and ? and.operands() : List.of(formula);
    for (Formula conjunct : conjuncts) {
      Constraint constraint = new Constraint(instance, conjunct);
      asSum(constraint)
          .filter(sum -> sum.relation() != Relation.NOT_EQUAL && isLong(sum.difference()))
          .ifPresentOrElse(sums::add, () -> plain.add(constraint));
    }
  }

  private static Optional<Sum> asSum(Constraint constraint) {
    if (constraint.formula() instanceof Formula.Comparison it) {
      return Optional.of(new Sum(constraint, it.relation(), minus(it.left(), it.right())));
    }
    if (constraint.formula() instanceof Formula.Cardinality it) {
      Term count = new Term.Sum(it.operands().stream().<Term>map(Term.Indicator::new).toList());
      return Optional.of(new Sum(constraint, it.relation(), minus(count, it.bound())));
    }
    return Optional.empty();
  }

  private static Term minus(Term left, Term right) {
    return new Term.Sum(List.of(left, new Term.Scaled(BigInteger.ONE.negate(), right)));
  }

  private static boolean isLong(Term sum) {
    Deque<Term> unopened = new ArrayDeque<>(List.of(sum));
    int summands = 0;
    while (!unopened.isEmpty() && summands < FEWEST_SUMMANDS) {
      Term term = unopened.pop();
      if (term instanceof Term.Sum inner) {
        inner.terms().forEach(unopened::push);
      } else if (term instanceof Term.Scaled scaled) {
        unopened.push(scaled.term());
      } else if (!(term instanceof Term.Constant)) {
        summands++;
      }
    }
    return summands == FEWEST_SUMMANDS;
  }

  private CountingProblem compile(GroundModel model, CompileOptions options, Budget budget) {
    Cnf cnf = new Cnf();
    Compilation compilation =
        Compilation.into(cnf, Models.part(model, model.logicGrids(), plain), options, budget);
    Consumer<Constraint> require =
        it -> cnf.addClause(compilation.implying(it.formula(), it.instance(), budget));
    List<Inequality> inequalities = new ArrayList<>();
    List<Constraint> replaced = new ArrayList<>();
    for (Sum sum : sums) {
      Cost weighed = compilation.weigh(sum.difference(), sum.constraint().instance(), budget);
      BigInteger total = weighed.weights().stream().reduce(BigInteger.ZERO, BigInteger::add);
      if (total.max(weighed.offset().abs()).compareTo(HEAVIEST) <= 0) {
        inequalities.addAll(inequalities(weighed, sum.relation()));
        replaced.add(sum.constraint());
      } else {
        require.accept(sum.constraint());
      }
    }
    int ownClauses = cnf.clauseCount();
    replaced.forEach(require);
    return new CountingProblem(cnf, ownClauses, inequalities, interleaved(compilation));
  }

  /** The lowest bit of every unknown, then the next: the order in which arithmetic reads them. */
  private static int[] interleaved(Compilation compilation) {
    List<IntList> byPosition = new ArrayList<>();
    for (Unknown unknown : Models.declared(compilation.model())) {
      int[] variables = compilation.variablesOf(unknown);
      for (int position = 0; position < variables.length; position++) {
        if (position == byPosition.size()) {
          byPosition.add(new IntList());
        }
        byPosition.get(position).add(variables[position]);
      }
    }
    return byPosition.stream().flatMapToInt(it -> Arrays.stream(it.toArray())).toArray();
  }

  /** An upper bound on the true literals is a lower bound on the false ones. */
  private static List<Inequality> inequalities(Cost sum, Relation toZero) {
    int[] weights = sum.weights().stream().mapToInt(BigInteger::intValueExact).toArray();
    int zeroAt = -sum.offset().intValueExact();
    int strictness = toZero.holds(0) ? 0 : 1;
    List<Inequality> sides = new ArrayList<>();
    if (!toZero.holds(-1)) {
      sides.add(new Inequality(sum.literals(), weights, zeroAt + strictness));
    }
    if (!toZero.holds(1)) {
      int rest = Arrays.stream(weights).sum() - zeroAt;
      sides.add(new Inequality(Literals.negated(sum.literals()), weights, rest + strictness));
    }
    return sides;
  }
}
