package dev.riddle.language.analysis.steps;

import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.compile.Compilation;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cdcl.CdclSolver;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import dev.riddle.solver.query.CoreShrinker;
import dev.riddle.solver.query.Literals;
import dev.riddle.solver.query.Meter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Answers what follows within one topic, and why. It has a solver of its own that holds nothing
 * else, so a question about one row of a large grid is as cheap as the row is short.
 */
final class Reasoner {
  /** What takes more search than this is no small step. */
  private static final long CONFLICTS_PER_QUESTION = 2_000;

  private final Solver solver = new CdclSolver();
  private final Compilation compilation;
  private final Budget budget;
  private final Map<Fact, Integer> literals = new HashMap<>();

  Reasoner(Topic topic, CompileOptions options, Budget budget) {
    this.budget = budget;
    compilation =
        Compilation.partial(solver, topic.model(), options.withSwitchable(it -> true), budget);
  }

  /** The candidates that are quickly seen to follow, each with the part of the premises used. */
  Map<Fact, Reason> consequences(Reason premises, List<Fact> candidates) {
    // With the instances assumed first, a value that they give is not put down to elimination.
    int[] assumptions = distinct(selectorsOf(premises), factsOf(premises));
    int[] goals = candidates.stream().mapToInt(this::literalOf).toArray();
    Arrays.stream(goals).forEach(goal -> solver.suggest(-goal));
    Map<Fact, Reason> found = new LinkedHashMap<>();
    BitSet refuted = new BitSet();
    for (int i = 0; i < goals.length; i = refuted.nextClearBit(i + 1)) {
      Outcome outcome = deny(goals[i], assumptions, CONFLICTS_PER_QUESTION);
      if (outcome == Outcome.UNSATISFIABLE) {
        found.put(candidates.get(i), among(premises, solver.failedAssumptions()));
      } else if (outcome == Outcome.SATISFIABLE) {
        IntStream.range(i, goals.length)
            .filter(j -> !solver.isTrue(goals[j]))
            .forEach(refuted::set);
      }
    }
    return found;
  }

  /** For each of some facts known to follow, the part of the premises used, if found so quickly. */
  Function<Fact, Optional<Reason>> prober(Reason premises, long conflicts) {
    int[] assumptions = literalsOf(premises);
    return fact ->
        deny(literalOf(fact), assumptions, conflicts) == Outcome.UNSATISFIABLE
            ? Optional.of(among(premises, solver.failedAssumptions()))
            : Optional.empty();
  }

  /** Drops what a fact does not need from premises that imply it: first instances, then facts. */
  Reason minimized(Fact fact, Reason premises) {
    int[] denial = {-literalOf(fact)};
    CoreShrinker shrinker = new CoreShrinker(solver, denial, CONFLICTS_PER_QUESTION);
    return among(premises, shrinker.shrink(literalsOf(premises), budget, Meter.NONE).literals());
  }

  private Outcome deny(int goal, int[] assumptions, long conflicts) {
    budget.check();
    return solver.solveWithin(conflicts, Literals.concat(assumptions, -goal), budget);
  }

  private int[] literalsOf(Reason reason) {
    return distinct(factsOf(reason), selectorsOf(reason));
  }

  private IntStream factsOf(Reason reason) {
    return reason.given().stream().mapToInt(this::literalOf);
  }

  private IntStream selectorsOf(Reason reason) {
    return reason.because().stream().mapToInt(compilation::selector);
  }

  /** Two facts can share a literal, and the shrinker wants each once. */
  private static int[] distinct(IntStream first, IntStream second) {
    return IntStream.concat(first, second).distinct().toArray();
  }

  private Reason among(Reason premises, int[] used) {
    Set<Integer> unclaimed =
        Arrays.stream(used).boxed().collect(Collectors.toCollection(HashSet::new));
    return new Reason(
        premises.because().stream()
            .filter(it -> unclaimed.remove(compilation.selector(it)))
            .toList(),
        premises.given().stream().filter(fact -> unclaimed.remove(literalOf(fact))).toList());
  }

  private int literalOf(Fact fact) {
    return literals.computeIfAbsent(fact, it -> literalOf(it, compilation, budget));
  }

  static int literalOf(Fact fact, Compilation compilation, Budget budget) {
    int equal = compilation.equalsLiteral(fact.unknown(), fact.value(), budget);
    return fact.is() ? equal : -equal;
  }
}
