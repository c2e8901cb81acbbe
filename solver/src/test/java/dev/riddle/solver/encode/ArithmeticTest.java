package dev.riddle.solver.encode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.solver.encode.integer.Arithmetic;
import dev.riddle.solver.encode.integer.IntegerValue;
import dev.riddle.solver.encode.sum.LinearSum;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArithmeticTest {
  private enum Operation {
    PRODUCT,
    QUOTIENT,
    REMAINDER,
    MINIMUM,
    MAXIMUM,
    DISTANCE,
    CHOICE,
    SELECT;

    int expected(int a, int b) {
      return switch (this) {
        case PRODUCT -> a * b;
        case QUOTIENT -> b == 0 ? 0 : Math.floorDiv(a, b);
        case REMAINDER -> b == 0 ? 0 : Math.floorMod(a, b);
        case MINIMUM -> Math.min(a, b);
        case MAXIMUM -> Math.max(a, b);
        case DISTANCE -> Math.abs(a - b);
        case CHOICE, SELECT -> a >= 1 ? a : b;
      };
    }

    IntegerValue encode(Workbench bench, IntegerValue a, IntegerValue b) {
      Arithmetic arithmetic = bench.arithmetic;
      int positive = a.atLeast(BigInteger.ONE);
      return switch (this) {
        case PRODUCT -> arithmetic.product(a, b);
        case QUOTIENT -> arithmetic.quotient(a, b);
        case REMAINDER -> arithmetic.remainder(a, b);
        case MINIMUM, MAXIMUM -> arithmetic.extreme(List.of(a, b), this == MAXIMUM);
        case DISTANCE -> arithmetic.absolute(bench.linear.valueOf(LinearSum.difference(a, b)));
        case CHOICE -> arithmetic.choice(positive, a, b);
        case SELECT -> arithmetic.select(new int[] {positive, -positive}, List.of(a, b));
      };
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DIRECT", "ORDER", "BINARY"})
  void everyOperationIsExactOnEveryPairOfValues(Encoding encoding) {
    Random random = new Random(4);
    for (int round = 0; round < 240; round++) {
      Operation operation = Operation.values()[round % Operation.values().length];
      Workbench bench =
          new Workbench(encoding, random.nextBoolean() ? Encoding.POLARITY : Encoding.TSEITIN);
      int[] mins = random.ints(2, -9, 6).toArray();
      int[] sizes = random.ints(2, 1, 10).toArray();
      IntegerUnknown a = bench.integer(mins[0], mins[0] + sizes[0] - 1);
      IntegerUnknown b = bench.integer(mins[1], mins[1] + sizes[1] - 1);
      IntegerUnknown result = bench.integer(-130, 170);
      IntegerValue computed = operation.encode(bench, a.value(), b.value());
      IntegerValue viewed = random.nextBoolean() ? computed.binary() : computed;
      bench.require(
          bench.linear.areEqual(
              LinearSum.difference(viewed, result.value()), new LinearSum.Builder().build()));

      List<List<Integer>> solutions = bench.solutions(List.of(a, b, result));
      assertThat(solutions)
          .as("%s", operation)
          .doesNotHaveDuplicates()
          .hasSize(sizes[0] * sizes[1]);
      for (List<Integer> values : solutions) {
        assertThat(values.get(2))
            .as("%s %s", operation, values)
            .isEqualTo(operation.expected(values.get(0), values.get(1)));
      }
    }
  }
}
