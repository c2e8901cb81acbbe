package dev.riddle.solver.encode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.solver.budget.LimitExceededException;
import dev.riddle.solver.encode.cardinality.CardinalityEncoding;
import dev.riddle.solver.encode.circuit.Circuit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CardinalityEncodingTest {
  static Stream<Arguments> smallCases() {
    List<Arguments> cases = new ArrayList<>();
    for (Encoding encoding : Encoding.of(Kind.AT_MOST_ONE)) {
      for (int n = 1; n <= 10; n++) {
        int highest = encoding.kinds().contains(Kind.AT_MOST_K) ? n : 1;
        for (int k = 0; k <= highest; k++) {
          cases.add(Arguments.of(encoding, k, n));
        }
      }
    }
    return cases.stream();
  }

  private static Workbench atMost(Encoding encoding, int k, int n) {
    Workbench bench = new Workbench(encoding);
    bench.require(bench.cardinalities.atMost(k, bench.inputs(n)));
    return bench;
  }

  @ParameterizedTest
  @MethodSource("smallCases")
  void allowsExactlyTheRightAssignmentsAndPropagatesFully(Encoding encoding, int k, int n) {
    Workbench bench = atMost(encoding, k, n);
    Set<Integer> expected = Workbench.masksWhere(n, mask -> Integer.bitCount(mask) <= k);
    assertThat(bench.modelsOver(n)).isEqualTo(expected);
    if (n <= 6) {
      bench.assertArcConsistent(n, expected);
    }
  }

  @ParameterizedTest
  @MethodSource("smallCases")
  void propagatesOnceTheBoundIsReachedAmongManyOperands(Encoding encoding, int k, int extra) {
    int n = encoding == Encoding.PAIRWISE ? k + 3 : 11 + extra;
    List<Integer> variables = new ArrayList<>(IntStream.rangeClosed(1, n).boxed().toList());
    Collections.shuffle(variables, new Random(n));
    List<Integer> others = variables.subList(k, n).stream().map(variable -> -variable).toList();
    assertThat(atMost(encoding, k, n).propagates(variables.subList(0, k), others)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 7, 9, 11, 12})
  void exactlyUnderAutoAllowsTheRightAssignmentsInEitherPolarity(int n) {
    for (int k = 0; k <= n; k++) {
      int count = k;
      for (boolean holds : List.of(true, false)) {
        Workbench bench = new Workbench(Encoding.AUTO);
        int signal = bench.cardinalities.exactly(k, bench.inputs(n));
        bench.require(holds ? signal : -signal);
        assertThat(bench.modelsOver(n))
            .isEqualTo(Workbench.masksWhere(n, mask -> (Integer.bitCount(mask) == count) == holds));
      }
    }
  }

  @Test
  void exactlyUnderAutoTakesOneCounterAndPropagatesBothBounds() {
    Workbench bench = new Workbench(Encoding.AUTO);
    bench.require(bench.cardinalities.exactly(3, bench.inputs(12)));
    assertThat(bench.cnf.variableCount()).isEqualTo(12 + 3 * 9);
    List<Integer> chosen = List.of(2, 7, 11);
    List<Integer> others =
        IntStream.rangeClosed(1, 12).filter(v -> !chosen.contains(v)).mapToObj(v -> -v).toList();
    assertThat(bench.propagates(chosen, others)).isTrue();
    assertThat(bench.propagates(others, chosen)).isTrue();
  }

  @Test
  void takesRepeatedComplementaryAndConstantOperandsInEitherPolarity() {
    Random random = new Random(1);
    for (Encoding encoding : Encoding.of(Kind.AT_MOST_ONE)) {
      for (int round = 0; round < 60; round++) {
        Workbench bench = new Workbench(encoding);
        int[] inputs = bench.inputs(5);
        int[] picks = random.ints(3 + random.nextInt(7), -5, 5).toArray();
        int[] pool = {inputs[0], inputs[1], inputs[2], inputs[3], Circuit.TRUE};
        int[] operands =
            Arrays.stream(picks).map(pick -> pick < 0 ? -pool[~pick] : pool[pick]).toArray();
        int k = random.nextInt(picks.length);
        bench.require(-bench.circuit.xor(inputs[4], bench.cardinalities.exactly(k, operands)));
        assertThat(bench.modelsOver(5))
            .isEqualTo(
                Workbench.masksWhere(
                    5, mask -> (countTrue(picks, mask | 16) == k) == (mask >= 16)));
      }
    }
  }

  private static long countTrue(int[] picks, int mask) {
    return Arrays.stream(picks)
        .filter(pick -> pick < 0 ? (mask >> ~pick & 1) == 0 : (mask >> pick & 1) == 1)
        .count();
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 7, 8, 9, 16, 17, 100})
  void atMostOneHasItsTextbookSize(int n) {
    int bits = BigInteger.valueOf(n - 1).bitLength();
    assertSize(atMost(Encoding.PAIRWISE, 1, n), n * (n - 1) / 2, n);
    assertSize(atMost(Encoding.SEQUENTIAL, 1, n), 3 * n - 4, n + n - 1);
    assertSize(atMost(Encoding.BITWISE, 1, n), n * bits, n + bits);
    assertSize(atMost(Encoding.HEULE, 1, n), 3 * n - 6, n + (n - 3) / 2);
  }

  @ParameterizedTest
  @CsvSource({"2, 5, 10", "3, 10, 210", "5, 12, 924", "9, 12, 66"})
  void atMostKHasItsTextbookSize(int k, int n, int subsets) {
    assertSize(atMost(Encoding.PAIRWISE, k, n), subsets, n);
    assertSize(atMost(Encoding.SEQUENTIAL, k, n), 2 * k * (n - k) + n - 2 * k, n + k * (n - k));
  }

  private static void assertSize(Workbench bench, int clauses, int variables) {
    assertThat(bench.cnf.clauseCount()).isEqualTo(clauses);
    assertThat(bench.cnf.variableCount()).isEqualTo(variables);
  }

  @ParameterizedTest
  @CsvSource({"1, 7", "1, 30", "1, 1000", "2, 9", "7, 40", "50, 100", "190, 200"})
  void predictsItsSizeClosely(int k, int n) {
    for (Encoding encoding : Encoding.of(k == 1 ? Kind.AT_MOST_ONE : Kind.AT_MOST_K)) {
      if (encoding != Encoding.PAIRWISE || n <= 30) {
        long actual = atMost(encoding, k, n).cnf.clauseCount();
        long predicted =
            encoding.technique(CardinalityEncoding.class).clauseCount(k, n).longValue();
        assertThat(predicted).as(encoding.key()).isBetween(actual, 2 * actual);
      }
    }
  }

  @Test
  void refusesAHugeChoiceBeforeWritingAClause() {
    Workbench bench = new Workbench(Encoding.PAIRWISE);
    int signal = bench.cardinalities.atMost(50, bench.inputs(100));
    assertThatThrownBy(() -> bench.require(signal))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContainingAll("pairwise", "9.8 × 10^28", "smallest choice");
    assertThat(bench.cnf.clauseCount()).isZero();
  }
}
