package dev.riddle.solver.encode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cdcl.CdclSolver;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Clausifier;
import dev.riddle.solver.encode.integer.Arithmetic;
import dev.riddle.solver.encode.integer.FreeInteger;
import dev.riddle.solver.encode.integer.ValueSet;
import dev.riddle.solver.engine.LazyConstraint;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Encoders that write to a stored formula, and ways to find out what that formula means. */
final class Workbench {
  final Cnf cnf = new Cnf();
  final Circuit circuit = new Circuit(Budget.standard());
  final Clausifier clausifier = new Clausifier(circuit, cnf);
  final List<LazyConstraint> lazyConstraints = new ArrayList<>();
  final Choices choices;
  final Cardinalities cardinalities;
  final Arithmetic arithmetic;
  final LinearConstraints linear;

  Workbench(Encoding... encodings) {
    choices = new Choices(List.of(encodings), (kind, encoding, automatic) -> {});
    clausifier.useEncoding(choices.formulaEncoding());
    cardinalities = new Cardinalities(clausifier, choices);
    arithmetic =
        new Arithmetic(
            clausifier, signals -> cardinalities.requireAtMost(1, signals, clausifier.always()));
    linear = new LinearConstraints(clausifier, choices, cardinalities, arithmetic);
  }

  /** On a new workbench these are the variables from 1 to {@code count}. */
  int[] inputs(int count) {
    return IntStream.range(0, count).map(i -> clausifier.newInput()).toArray();
  }

  IntegerUnknown integer(int min, int max) {
    BigInteger low = BigInteger.valueOf(min);
    BigInteger high = BigInteger.valueOf(max);
    return new IntegerUnknown(
        clausifier, choices, cardinalities, low, high, ValueSet.range(low, high));
  }

  void require(int signal) {
    clausifier.always().requireFormula(signal);
    clausifier.flush();
  }

  /** The assignments to the first variables that have a model, as bit masks. */
  Set<Integer> modelsOver(int variables) {
    Set<Integer> masks = new HashSet<>();
    int[] projection = IntStream.rangeClosed(1, variables).toArray();
    enumerate(
        projection, model -> masks.add(FreeInteger.readUnsigned(projection, model).intValue()));
    return masks;
  }

  /** The combinations of values that have a model, once for each assignment to their variables. */
  List<List<Integer>> solutions(List<IntegerUnknown> unknowns) {
    List<List<Integer>> solutions = new ArrayList<>();
    int[] projection =
        unknowns.stream()
            .flatMapToInt(unknown -> Arrays.stream(unknown.variables().variables()))
            .toArray();
    enumerate(
        projection,
        model ->
            solutions.add(
                unknowns.stream()
                    .map(unknown -> unknown.variables().decode(model).intValue())
                    .toList()));
    return solutions;
  }

  private void enumerate(int[] projection, Consumer<Valuation> visitor) {
    clausifier.flush();
    CdclSolver solver = new CdclSolver();
    cnf.copyTo(solver);
    lazyConstraints.forEach(solver::addLazyConstraint);
    solver.enumerate(
        projection,
        new int[0],
        Budget.standard(),
        model -> {
          visitor.accept(model);
          return true;
        });
  }

  static Set<Integer> masksWhere(int variables, IntPredicate holds) {
    return IntStream.range(0, 1 << variables).filter(holds).boxed().collect(Collectors.toSet());
  }

  /** Whether unit propagation from these literals gives every one of the wanted ones. */
  boolean propagates(Collection<Integer> given, Collection<Integer> wanted) {
    Set<Integer> known = new HashSet<>(given);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = 0; i < cnf.clauseCount(); i++) {
        int[] open =
            Arrays.stream(cnf.clause(i)).filter(literal -> !known.contains(-literal)).toArray();
        changed |= open.length == 1 && known.add(open[0]);
      }
    }
    return known.containsAll(wanted);
  }

  /** Checks, for every partial assignment with a model, that what it implies is propagated. */
  void assertArcConsistent(int variables, Set<Integer> models) {
    for (int assigned = 0; assigned < 1 << variables; assigned++) {
      Map<Integer, List<Integer>> modelsByValues = new HashMap<>();
      for (int model : models) {
        modelsByValues.computeIfAbsent(model & assigned, unused -> new ArrayList<>()).add(model);
      }
      for (List<Integer> extensions : modelsByValues.values()) {
        int differing =
            extensions.stream()
                .mapToInt(model -> model ^ extensions.get(0))
                .reduce(0, (a, b) -> a | b);
        List<Integer> given = literals(variables, assigned, extensions.get(0));
        List<Integer> implied = literals(variables, ~differing, extensions.get(0));
        assertThat(propagates(given, implied)).as("%s implies %s", given, implied).isTrue();
      }
    }
  }

  private static List<Integer> literals(int variables, int which, int values) {
    return IntStream.range(0, variables)
        .filter(i -> (which >> i & 1) == 1)
        .mapToObj(i -> (values >> i & 1) == 1 ? i + 1 : -(i + 1))
        .toList();
  }
}
