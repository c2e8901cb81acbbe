package dev.riddle.language.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.evaluate.Evaluator;
import dev.riddle.language.evaluate.Evaluator.Evaluation;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.GroundModel.Constraint;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Statement;
import dev.riddle.language.model.Unknown;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.testing.RandomModel;
import dev.riddle.language.testing.Riddles;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.cdcl.CdclSolver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random model with hints that lean towards one assignment, so that every verdict is common, and
 * its answers by brute force. It is compiled under a random mix of encodings.
 */
final class RandomPuzzle {
  /** Raise it with -Driddle.models=N for a longer search. */
  private static final int PUZZLES = Integer.getInteger("riddle.models", 200);

  final GroundModel model;
  final Budget budget = Budget.standard().withLimit(Limit.CLAUSES, 20_000);
  final CompileOptions options;
  private final String text;
  private final List<Row> rows = new ArrayList<>();

  /** An assignment, and the instances that it breaks. */
  private record Row(Assignment values, List<Instance> broken, BigInteger objective) {}

  /** Checks many puzzles; {@code check} returns whether it had anything to look at. */
  static void forEach(boolean withObjectives, Predicate<RandomPuzzle> check) {
    int relevant = 0;
    for (int seed = 0; seed < PUZZLES; seed++) {
      RandomPuzzle puzzle = new RandomPuzzle(seed, withObjectives && seed % 2 == 0);
      try {
        relevant += check.test(puzzle) ? 1 : 0;
      } catch (ModelException tooLarge) {
        assertThat(tooLarge).hasMessageContaining("limit");
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError(
            "seed " + seed + " using " + puzzle.options.using() + "\n" + puzzle.text, failure);
      }
    }
    assertThat(relevant).isGreaterThan(PUZZLES / 10);
  }

  private RandomPuzzle(int seed, boolean optimizes) {
    Random random = new Random(~seed * 7919L);
    RandomModel base = optimizes ? RandomModel.optimizing(seed) : RandomModel.of(seed);
    text = base.text() + hints(base, random);
    model = Riddles.ground(text);
    options =
        CompileOptions.STANDARD
            .withUsing(random.nextBoolean() ? RandomModel.someEncodings(random) : List.of())
            .withLazyGraphs(random.nextBoolean());
    Evaluator evaluator = new Evaluator(model);
    for (long[] values : base.assignments()) {
      Assignment assignment = new Assignment(values, Map.of());
      Evaluation evaluation = evaluator.evaluate(assignment);
      List<Instance> broken = new ArrayList<>();
      IntStream.range(0, model.constraints().size())
          .filter(index -> !evaluation.constraintHolds(index))
          .forEach(index -> broken.add(model.constraints().get(index).instance()));
      if (base.objective(values) == null) {
        broken.add(model.objective().instance());
      }
      rows.add(new Row(assignment, broken, evaluation.objective()));
    }
  }

  private static String hints(RandomModel base, Random random) {
    List<long[]> fitting = base.assignments().stream().filter(base::satisfiesRequirements).toList();
    List<long[]> pool = fitting.isEmpty() || random.nextInt(6) == 0 ? base.assignments() : fitting;
    long[] goal = pool.get(random.nextInt(pool.size()));
    List<Unknown> unknowns = base.ground().unknowns();
    Supplier<Fact> trueFact =
        () -> {
          Unknown unknown = unknowns.get(random.nextInt(unknowns.size()));
          BigInteger value =
              unknown.domain().valueAt(random.nextInt(unknown.domain().size().intValueExact()));
          return new Fact(unknown, value, value.longValueExact() == goal[unknown.id()]);
        };
    StringBuilder hints = new StringBuilder();
    for (int count = random.nextInt(6 * unknowns.size()); count > 0; count--) {
      Fact fact = trueFact.get();
      hints.append(
          random.nextBoolean()
              ? fact.hintText()
              : "hint (%s) <-> (%s);".formatted(fact.expression(), trueFact.get().expression()));
      hints.append('\n');
    }
    return hints.toString();
  }

  Analyzer analyzer() {
    return new Analyzer(model, options, CdclSolver::new);
  }

  List<Instance> instances() {
    List<Instance> all =
        new ArrayList<>(model.constraints().stream().map(Constraint::instance).toList());
    if (model.objective() != null) {
      all.add(model.objective().instance());
    }
    return all;
  }

  List<Instance> hints() {
    return instances().stream().filter(it -> it.statement().kind() == Statement.Kind.HINT).toList();
  }

  static List<Instance> without(List<Instance> instances, List<Instance> dropped) {
    return instances.stream().filter(instance -> !dropped.contains(instance)).toList();
  }

  /** The assignments in which these instances hold, optimal or not. */
  List<Assignment> satisfying(List<Instance> instances) {
    return rowsOf(instances).map(Row::values).toList();
  }

  private Stream<Row> rowsOf(List<Instance> instances) {
    return rows.stream().filter(row -> Collections.disjoint(row.broken(), instances));
  }

  Optional<BigInteger> optimum(List<Instance> instances) {
    Stream<BigInteger> objectives = rowsOf(instances).map(Row::objective);
    boolean maximizes = model.objective() != null && model.objective().maximizes();
    return objectives.reduce(maximizes ? BigInteger::max : BigInteger::min);
  }

  /** The solutions with just these instances, each as its {@link #factsOf}. */
  Set<List<Fact>> solutions(List<Instance> instances) {
    Optional<BigInteger> optimum = optimum(instances);
    return rowsOf(instances)
        .filter(row -> row.objective().equals(optimum.orElseThrow()))
        .map(row -> factsOf(row.values()))
        .collect(Collectors.toSet());
  }

  Set<List<Fact>> solutions() {
    return solutions(instances());
  }

  List<Fact> forced() {
    Set<List<Fact>> solutions = solutions();
    return solutions.iterator().next().stream()
        .filter(fact -> solutions.stream().allMatch(solution -> solution.contains(fact)))
        .toList();
  }

  List<Fact> factsOf(Assignment values) {
    return model.unknowns().stream()
        .filter(unknown -> !unknown.declaration().aux())
        .map(unknown -> Fact.is(unknown, values.value(unknown.id())))
        .toList();
  }
}
