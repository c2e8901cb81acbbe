package dev.riddle.solver.encode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunsTest {
  private static List<Integer> runsOf(int mask) {
    return Arrays.stream(
            new StringBuilder(Integer.toBinaryString(mask)).reverse().toString().split("0"))
        .map(String::length)
        .filter(length -> length > 0)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void everyClueMatchesItsLinesAndPropagatesFully(int n) {
    for (List<Integer> clue :
        IntStream.range(0, 2 << n).mapToObj(RunsTest::runsOf).distinct().toList()) {
      Set<Integer> lines = Workbench.masksWhere(n, mask -> runsOf(mask).equals(clue));
      Workbench required = new Workbench();
      required.require(Runs.match(required.circuit, required.inputs(n), clue));
      assertThat(required.modelsOver(n)).as("%s", clue).isEqualTo(lines);
      required.assertArcConsistent(n, lines);

      Workbench nested = new Workbench();
      int matches = Runs.match(nested.circuit, nested.inputs(n), clue);
      nested.require(-nested.circuit.xor(matches, nested.clausifier.newInput()));
      assertThat(nested.modelsOver(n + 1))
          .isEqualTo(
              Workbench.masksWhere(
                  n + 1, mask -> lines.contains(mask % (1 << n)) == (mask >> n == 1)));
    }
  }
}
