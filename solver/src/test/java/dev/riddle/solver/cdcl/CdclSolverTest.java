package dev.riddle.solver.cdcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.ClauseSink;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.LazyConstraint;
import dev.riddle.solver.engine.ModelVisitor;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.SearchOptions;
import dev.riddle.solver.engine.SearchOptions.Forget;
import dev.riddle.solver.engine.SearchOptions.Heuristic;
import dev.riddle.solver.engine.SearchOptions.Restarts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CdclSolverTest {
  private static final int[] NONE = {};

  private static CdclSolver solverOf(Cnf cnf, SearchOptions options) {
    CdclSolver solver = new CdclSolver(options);
    cnf.copyTo(solver);
    return solver;
  }

  private static CdclSolver solverOf(Cnf cnf) {
    return solverOf(cnf, SearchOptions.STANDARD);
  }

  private static int[] upTo(int count) {
    return IntStream.rangeClosed(1, count).toArray();
  }

  private static List<BitSet> models(CdclSolver solver, int... projection) {
    List<BitSet> models = new ArrayList<>();
    ModelVisitor collect =
        model -> {
          BitSet values = new BitSet();
          Arrays.stream(projection).filter(model::isTrue).forEach(values::set);
          return models.add(values);
        };
    assertThat(solver.enumerate(projection, NONE, Budget.standard(), collect)).isTrue();
    return models;
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 0", "6, 4", "8, 92", "11, 2680"})
  void enumeratesThePublishedNumberOfQueens(int n, int count) {
    CdclSolver solver = solverOf(Formulas.queens(n));
    List<BitSet> first = models(solver, upTo(n * n));

    assertThat(first).hasSize(count).doesNotHaveDuplicates();
    assertThat(new HashSet<>(models(solver, upTo(n * n)))).isEqualTo(new HashSet<>(first));
  }

  @Test
  void projectsAwayVariablesThatAreFreeToDiffer() {
    CdclSolver solver = solverOf(Formulas.pigeons(7, 7));

    assertThat(models(solver, upTo(14))).hasSize(7 * 6).doesNotHaveDuplicates();
    assertThat(models(solver)).hasSize(1);
  }

  @Test
  void aLongEnumerationKeepsFewClauses() {
    CdclSolver solver = solverOf(Formulas.queens(11));
    models(solver, upTo(121));
    Map<String, Long> counts = solver.statistics();

    assertThat(counts.get("learned") - counts.get("forgotten"))
        .isLessThan(counts.get("learned") / 5);
  }

  @Test
  void aLazyConstraintCutsModelsOutOfAnEnumeration() {
    CdclSolver solver = solverOf(Formulas.pigeons(6, 6));
    int[] diagonal = IntStream.range(0, 6).map(i -> 7 * i + 1).toArray();
    solver.addLazyConstraint(
        new LazyConstraint() {
          @Override
          public int[] variables() {
            return diagonal;
          }

          @Override
          public void addViolatedClauses(Valuation assignment, ClauseSink sink) {
            Arrays.stream(diagonal).filter(assignment::isTrue).forEach(v -> sink.addClause(-v));
          }
        });

    assertThat(models(solver, upTo(36))).as("derangements of 6").hasSize(265);
  }

  @Test
  void aStoppedCallLeavesTheSolverUsable() {
    CdclSolver solver = solverOf(Formulas.pigeons(8, 7));
    Budget cancelled = Budget.standard();
    cancelled.cancel();

    assertThat(solver.solve(NONE, cancelled)).isEqualTo(Outcome.UNKNOWN);
    assertThat(solver.solveWithin(100, NONE, Budget.standard())).isEqualTo(Outcome.UNKNOWN);
    assertThat(solver.statistics().get("conflicts")).isBetween(100L, 120L);
    assertThat(solver.solve(NONE, Budget.standard())).isEqualTo(Outcome.UNSATISFIABLE);
  }

  @Test
  void aDeadlineEndsAHopelessSearch() {
    Budget budget = Budget.standard().withTimeout(Duration.ofMillis(200));

    assertThat(solverOf(Formulas.pigeons(31, 30)).solve(NONE, budget)).isEqualTo(Outcome.UNKNOWN);
  }

  @Test
  void suggestionsHoldOverManyCallsUntilCleared() {
    CdclSolver solver = new CdclSolver();
    solver.addClause(1, 2, 3);
    solver.suggest(-1);
    solver.solve(new int[] {1}, Budget.standard());
    solver.solve(NONE, Budget.standard());
    assertThat(solver.isTrue(-1)).isTrue();

    solver.clearSuggestions();
    solver.solve(new int[] {1}, Budget.standard());
    solver.solve(NONE, Budget.standard());
    assertThat(solver.isTrue(1)).isTrue();
  }

  @Test
  void aSharedPrefixOfAssumptionsIsPropagatedOnce() {
    CdclSolver solver = new CdclSolver();
    int[] assumptions = upTo(1000);
    for (int call = 0; call < 100; call++) {
      assumptions[999] = -assumptions[999];
      assertThat(solver.solve(assumptions, Budget.standard())).isEqualTo(Outcome.SATISFIABLE);
      assertThat(solver.isTrue(assumptions[999])).isTrue();
    }
    assertThat(solver.statistics().get("propagations")).isLessThan(1200);
  }

  @Test
  void newVariablesMayBeImpliedByTheAssumptionsOfTheLastCall() {
    CdclSolver solver = new CdclSolver();
    solver.solve(new int[] {1}, Budget.standard());
    for (int variable = 2; variable < 500; variable++) {
      solver.addClause(-1, variable);
    }
    solver.addClause(-499);

    assertThat(solver.solve(new int[] {2, 1}, Budget.standard())).isEqualTo(Outcome.UNSATISFIABLE);
    assertThat(solver.failedAssumptions()).containsExactly(1);
  }

  @Test
  void theSeedAloneVariesTheSearch() {
    IntFunction<List<BitSet>> order =
        seed ->
            models(
                solverOf(Formulas.queens(8), new SearchOptions(null, null, null, seed)), upTo(64));

    assertThat(order.apply(1)).isEqualTo(order.apply(1)).isNotEqualTo(order.apply(2));
  }

  @Test
  void restartsAndForgettingCanBeSwitchedOff() {
    Cnf cnf = Formulas.pigeons(9, 8);
    CdclSolver off = solverOf(cnf, new SearchOptions(null, Restarts.NONE, Forget.NONE, 0));
    CdclSolver on = solverOf(cnf, new SearchOptions(null, Restarts.LUBY, Forget.SIZE, 0));
    off.solve(NONE, Budget.standard());
    on.solve(NONE, Budget.standard());

    for (String count : List.of("restarts", "forgotten")) {
      assertThat(off.statistics().get(count)).isZero();
      assertThat(on.statistics().get(count)).isPositive();
    }
  }

  @Test
  void refusesWhatItCannotDo() {
    assertThatThrownBy(() -> new CdclSolver().addClause(1, 0)).hasMessage("0 is not a literal");
    assertThatThrownBy(() -> new CdclSolver(new SearchOptions(Heuristic.DLIS, null, null, 0)))
        .hasMessageContaining("needs a Branching");
  }
}
