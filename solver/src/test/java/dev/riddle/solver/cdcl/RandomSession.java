package dev.riddle.solver.cdcl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.ClauseSink;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.LazyConstraint;
import dev.riddle.solver.engine.ModelVisitor;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.SearchOptions;
import dev.riddle.solver.proof.DratChecker;
import dev.riddle.solver.proof.DratWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes random calls of one hurried solver, and checks each answer and each step of its proof. */
final class RandomSession {
  private static final int MAX_PROJECTED = 5;

  private final Random random;
  private final int variables;
  private final Reference reference;
  private final CdclSolver solver;
  private final List<int[]> clauses = new ArrayList<>();
  private final StringBuilder proof = new StringBuilder();
  private final DratChecker checker = new DratChecker();
  private final boolean proves;

  /** Without a proof, some variables come only after the first calls. */
  private int known;

  private int[] assumptions = new int[0];

  RandomSession(Random random, int variables, Reference reference, SearchOptions options) {
    this.random = random;
    this.variables = variables;
    this.reference = reference;
    Pace pace = new Pace(100L << random.nextInt(8));
    proves = random.nextBoolean();
    solver =
        new CdclSolver(new Setup(options, null, null, proves ? new DratWriter(proof) : null, pace));
    known = proves ? variables : variables - variables / 4;
    for (int i = 0; i < known; i++) {
      solver.newVariable();
    }
  }

  Map<String, Long> run() {
    addAtMostOne();
    addPieces(2 * known);
    for (int step = 0; step < 40 && !checker.hasEmptyClause(); step++) {
      act();
      known = Math.min(variables, known + 1);
      assertThat(checker.check(proof.toString())).isEmpty();
      proof.setLength(0);
    }
    return solver.statistics();
  }

  private void act() {
    switch (random.nextInt(16)) {
      case 0, 1, 2, 3 -> addPieces(1 + random.nextInt(variables / 2));
      case 4 -> add(Formulas.literals(random, known, 1 + random.nextInt(2)));
      case 5 -> addLazyClauses();
      case 6 -> solver.suggest(Formulas.literal(random, known));
      case 7 -> solver.freeze(1 + random.nextInt(known));
      case 8, 9 -> enumerate();
      case 10 -> cancelEnumeration();
      case 11 -> check(solver.solveWithin(random.nextInt(5), nextAssumptions(), Budget.standard()));
      default -> solve();
    }
  }

  private void addPieces(int count) {
    for (int i = 0; i < count; i++) {
      Formulas.piece(random, known).forEach(this::add);
    }
  }

  private void addAtMostOne() {
    int[] group = random.ints(random.nextInt(12), 1, known + 1).distinct().map(v -> -v).toArray();
    for (int i = 0; i < group.length; i++) {
      for (int k = 0; k < i; k++) {
        add(new int[] {group[i], group[k]});
      }
    }
  }

  private void add(int[] clause) {
    record(clause);
    solver.addClause(clause);
  }

  private void record(int[] clause) {
    clauses.add(clause);
    reference.addClause(clause);
    checker.assume(clause);
  }

  private void addLazyClauses() {
    List<int[]> hidden = Formulas.piece(random, known);
    hidden.forEach(this::record);
    solver.addLazyConstraint(
        new LazyConstraint() {
          @Override
          public int[] variables() {
            return hidden.stream().flatMapToInt(Arrays::stream).map(Math::abs).toArray();
          }

          @Override
          public void addViolatedClauses(Valuation assignment, ClauseSink sink) {
            for (int[] clause : hidden) {
              if (Arrays.stream(clause).allMatch(literal -> assignment.isTrue(-literal))) {
                checker.assume(clause);
                sink.addClause(clause);
              }
            }
          }
        });
  }

  /** Keeps some of the last call's assumptions, so that their levels are reused. */
  private int[] nextAssumptions() {
    int[] kept = Arrays.copyOf(assumptions, random.nextInt(assumptions.length + 1));
    assumptions = joined(kept, Formulas.literals(random, known, random.nextInt(3)));
    return assumptions;
  }

  private static int[] joined(int[] first, int[] second) {
    return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  private void solve() {
    Outcome outcome = solver.solve(nextAssumptions(), Budget.standard());
    assertThat(outcome).isNotEqualTo(Outcome.UNKNOWN);
    check(outcome);
  }

  private void check(Outcome outcome) {
    if (outcome == Outcome.SATISFIABLE) {
      checkModel(solver);
    } else if (outcome == Outcome.UNSATISFIABLE) {
      int[] core = solver.failedAssumptions();
      assertThat(Arrays.stream(core)).isSubsetOf(Arrays.stream(assumptions).boxed().toList());
      assertThat(reference.isSatisfiable(core)).isFalse();
      assertThat(core.length > 0 || !proves || proof.toString().lines().anyMatch("0"::equals))
          .isTrue();
    }
  }

  private void checkModel(Valuation model) {
    assertThat(clauses.stream().allMatch(clause -> Formulas.satisfies(model, clause))).isTrue();
    assertThat(Arrays.stream(assumptions).allMatch(model::isTrue)).isTrue();
    IntStream made = IntStream.rangeClosed(1, solver.variableCount());
    assertThat(made.allMatch(each -> model.isTrue(each) != model.isTrue(-each))).isTrue();
  }

  private int[] projection() {
    return random.ints(random.nextInt(MAX_PROJECTED + 1), 1, known + 1).toArray();
  }

  private void enumerate() {
    int[] projection = projection();
    List<String> found = new ArrayList<>();
    ModelVisitor visitor =
        model -> {
          checkModel(model);
          IntStream values = Arrays.stream(projection).map(v -> model.isTrue(v) ? v : -v);
          return found.add(Arrays.toString(values.toArray()));
        };
    assertThat(solver.enumerate(projection, nextAssumptions(), Budget.standard(), visitor))
        .isTrue();
    assertThat(found).containsExactlyInAnyOrderElementsOf(expectedCubes(projection, new int[0]));
  }

  private List<String> expectedCubes(int[] projection, int[] cube) {
    if (!reference.isSatisfiable(joined(assumptions, cube))) {
      return List.of();
    }
    if (cube.length == projection.length) {
      return List.of(Arrays.toString(cube));
    }
    int variable = projection[cube.length];
    return Stream.of(variable, -variable)
        .flatMap(literal -> expectedCubes(projection, joined(cube, new int[] {literal})).stream())
        .toList();
  }

  private void cancelEnumeration() {
    Budget budget = Budget.standard();
    ModelVisitor visitor =
        model -> {
          checkModel(model);
          if (random.nextInt(3) == 0) {
            budget.cancel();
          }
          return random.nextInt(5) > 0;
        };
    solver.enumerate(projection(), nextAssumptions(), budget, visitor);
    check(solver.solve(assumptions, budget));
  }
}
