package dev.riddle.solver.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.engine.SearchListener;
import dev.riddle.solver.engine.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineChoiceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          walksat |        |      |     |          | unknown engine 'walksat'; the choices are brute, dp, dpll, cdcl
                  | jw     |      |     |          | dlis, jeroslow-wang, clause-weight
          brute   | dlis   |      |     |          | --heuristic is for dpll and cdcl
          dp      | random |      |     |          | --heuristic is for dpll and cdcl
          dpll    |        | luby |     |          | the engine dpll never restarts
          dpll    |        |      | lbd |          | the engine dpll learns no clauses
          dpll    |        |      |     | cadical  | --engine cannot go with --solver
                  | vsids  |      |     | cadical  | --heuristic cannot go with --solver
                  |        |      |     | ` `      | --solver needs a command
                  |        |      |     | sh 'a.sh | unclosed '
          """)
  void refusesWhatMeansNothing(
      String engine, String heuristic, String restarts, String forget, String solver, String why) {
    assertThatThrownBy(() -> EngineChoice.of(engine, heuristic, restarts, forget, 0, solver))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(why);
  }

  /** Literal 1 is in 3 long clauses, -2 in 2 short ones, and variable 3 in 4, twice each way. */
  @ParameterizedTest
  @CsvSource({"dlis, 1", "jeroslow-wang, -2", "clause-weight, 3"})
  void eachHeuristicMakesItsOwnFirstDecision(String heuristic, int expected) {
    Cnf formula =
        Samples.of(
            new int[] {1, 3, 4, 5},
            new int[] {1, 3, 6, 7},
            new int[] {1, -3, 8, 9},
            new int[] {-3, 10, 11, 12},
            new int[] {-2, 13},
            new int[] {-2, 14});
    for (String engine : List.of("dpll", "cdcl")) {
      List<Integer> decisions = new ArrayList<>();
      SearchListener listener =
          new SearchListener() {
            @Override
            public void decide(int literal) {
              decisions.add(literal);
            }
          };
      Solver solver = EngineChoice.of(engine, heuristic, null, null, 0, null).observedBy(listener);
      formula.copyTo(solver);
      int[] all = IntStream.rangeClosed(1, formula.variableCount()).toArray();
      solver.enumerate(all, new int[0], Budget.standard(), model -> false);
      assertThat(decisions.get(0)).as(engine).isEqualTo(expected);
    }
  }
}
