package dev.riddle.solver.encode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.solver.encode.integer.SmallInteger;
import dev.riddle.solver.encode.sum.LinearSum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LinearConstraintsTest {
  static Stream<Arguments> encodings() {
    return Stream.of(Encoding.AUTO, Encoding.BDD, Encoding.ADDER, Encoding.TOTALIZER)
        .flatMap(
            sum ->
                Stream.of(Encoding.DIRECT, Encoding.ORDER, Encoding.BINARY)
                    .map(integer -> Arguments.of(sum, integer)));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void comparisonsMatchArithmeticInBothPolarities(Encoding sumEncoding, Encoding integerEncoding) {
    Random random = new Random(2);
    for (int round = 0; round < 150; round++) {
      Workbench bench =
          new Workbench(
              sumEncoding, integerEncoding, round % 2 == 0 ? Encoding.POLARITY : Encoding.TSEITIN);
      int[] mins = random.ints(1 + random.nextInt(4), -4, 4).toArray();
      int[] sizes = random.ints(mins.length, 1, 5).toArray();
      int[] factors = random.ints(mins.length, -4, 5).toArray();
      int constant = random.nextInt(-8, 8);
      List<IntegerUnknown> unknowns = new ArrayList<>();
      LinearSum.Builder left = new LinearSum.Builder().add(BigInteger.valueOf(constant));
      LinearSum.Builder right = new LinearSum.Builder();
      for (int i = 0; i < mins.length; i++) {
        unknowns.add(bench.integer(mins[i], mins[i] + sizes[i] - 1));
        (i % 2 == 0 ? left : right)
            .add(
                BigInteger.valueOf(i % 2 == 0 ? factors[i] : -factors[i]), unknowns.get(i).value());
      }
      IntegerUnknown relation = bench.integer(0, 2);
      int equal = bench.linear.areEqual(left.build(), right.build());
      int notAbove = bench.linear.isNotPositive(left.build().minus(right.build()));
      bench.require(-bench.circuit.xor(equal, relation.value().equalTo(BigInteger.ONE)));
      bench.require(-bench.circuit.xor(notAbove, relation.value().atMost(BigInteger.ONE)));
      unknowns.add(relation);

      List<List<Integer>> solutions = bench.solutions(unknowns);
      assertThat(solutions)
          .doesNotHaveDuplicates()
          .hasSize(Arrays.stream(sizes).reduce(1, (a, b) -> a * b));
      for (List<Integer> values : solutions) {
        int total =
            constant + IntStream.range(0, mins.length).map(i -> factors[i] * values.get(i)).sum();
        assertThat(values.get(mins.length)).isEqualTo(Integer.signum(total) + 1);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BDD", "TOTALIZER"})
  void aBoundOnWeightedBooleansPropagatesFully(Encoding encoding) {
    Random random = new Random(3);
    for (int round = 0; round < 25; round++) {
      Workbench bench = new Workbench(encoding);
      int[] inputs = bench.inputs(5);
      int[] weights = random.ints(5, 1, 12).toArray();
      int bound = random.nextInt(25);
      LinearSum.Builder sum = new LinearSum.Builder().add(BigInteger.valueOf(-bound));
      for (int i = 0; i < 5; i++) {
        sum.add(
            BigInteger.valueOf(weights[i]), SmallInteger.indicator(bench.clausifier, inputs[i]));
      }
      bench.require(bench.linear.isNotPositive(sum.build()));
      bench.assertArcConsistent(
          5,
          Workbench.masksWhere(
              5,
              mask -> IntStream.range(0, 5).map(i -> weights[i] * (mask >> i & 1)).sum() <= bound));
    }
  }
}
