package dev.riddle.solver.cdcl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.solver.engine.SearchOptions;
import dev.riddle.solver.engine.SearchOptions.Forget;
import dev.riddle.solver.engine.SearchOptions.Heuristic;
import dev.riddle.solver.engine.SearchOptions.Restarts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ModelBasedTest {
  private static final int SCALE = Integer.getInteger("riddle.sessions", 1);

  @Test
  void tinyFormulasAgreeWithBruteForce() {
    for (int seed = 0; seed < 2000 * SCALE; seed++) {
      int variables = 4 + seed % 9;
      run(seed, variables, new Reference.BruteForce(variables), standard(seed));
    }
  }

  @Test
  void everyTechniqueFiresAndAgreesWithSat4j() {
    Map<String, Long> totals = new HashMap<>();
    for (int seed = 0; seed < 500 * SCALE; seed++) {
      int variables = 20 + seed % 80;
      run(seed, variables, new Reference.Sat4j(variables), standard(seed))
          .forEach((name, count) -> totals.merge(name, count, Long::sum));
    }
    assertThat(totals).allSatisfy((name, total) -> assertThat(total).as(name).isGreaterThan(50));
  }

  @Test
  void everyCombinationOfOptionsAgreesWithSat4j() {
    int seed = 0;
    for (Heuristic heuristic : List.of(Heuristic.VSIDS, Heuristic.VMTF)) {
      for (Restarts restarts : Restarts.values()) {
        for (Forget forget : Forget.values()) {
          SearchOptions options = new SearchOptions(heuristic, restarts, forget, seed % 2);
          run(seed++, 90, new Reference.Sat4j(90), options);
        }
      }
    }
  }

  private static SearchOptions standard(int seed) {
    return new SearchOptions(null, null, null, seed % 3);
  }

  private static Map<String, Long> run(
      int seed, int variables, Reference reference, SearchOptions options) {
    try {
      return new RandomSession(new Random(seed), variables, reference, options).run();
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError("seed " + seed + " with " + options, e);
    }
  }
}
