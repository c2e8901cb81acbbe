package dev.riddle.solver.encode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.solver.encode.circuit.Circuit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FormulaEncodingTest {
  /** A signal with its truth table over six inputs. */
  private record Function6(int signal, long table) {
    Function6 negated() {
      return new Function6(-signal, ~table);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DISTRIBUTE", "TSEITIN", "POLARITY"})
  void randomCircuitsKeepTheirTruthTablesAndCanBeSwitchedOffOneByOne(Encoding encoding) {
    Random random = new Random(6);
    for (int round = 0; round < 400; round++) {
      Workbench bench = new Workbench(encoding);
      List<Function6> pool = new ArrayList<>(List.of(new Function6(Circuit.TRUE, -1)));
      int[] inputs = bench.inputs(8);
      for (int i = 0; i < 6; i++) {
        pool.add(new Function6(inputs[i], tableOfInput(i)));
      }
      for (int gate = 0; gate < 9; gate++) {
        pool.add(randomGate(bench.circuit, pool, random));
      }
      Function6 first = pool.get(pool.size() - 1);
      Function6 second = pool.get(pool.size() - 1 - random.nextInt(4));
      bench.clausifier.unless(-7).requireFormula(first.signal);
      bench.clausifier.unless(-8).requireFormula(second.signal);
      assertThat(bench.modelsOver(8))
          .isEqualTo(
              Workbench.masksWhere(
                  8,
                  mask ->
                      ((mask & 64) == 0 || (first.table >> (mask % 64) & 1) == 1)
                          && (mask < 128 || (second.table >> (mask % 64) & 1) == 1)));
    }
  }

  private static long tableOfInput(int input) {
    return IntStream.range(0, 64).mapToLong(row -> (long) (row >> input & 1) << row).sum();
  }

  private static Function6 randomGate(Circuit circuit, List<Function6> pool, Random random) {
    Function6 a = pick(pool, random);
    Function6 b = pick(pool, random);
    Function6 c = pick(pool, random);
    return switch (random.nextInt(5)) {
      case 0 ->
          new Function6(circuit.and(a.signal, b.signal, c.signal), a.table & b.table & c.table);
      case 1 -> new Function6(circuit.or(a.signal, b.signal), a.table | b.table);
      case 2 -> new Function6(circuit.xor(a.signal, b.signal), a.table ^ b.table);
      case 3 ->
          new Function6(
              circuit.choice(a.signal, b.signal, c.signal),
              (a.table & b.table) | (~a.table & c.table));
      default ->
          new Function6(
              circuit.majority(a.signal, b.signal, c.signal),
              (a.table & b.table) | ((a.table | b.table) & c.table));
    };
  }

  private static Function6 pick(List<Function6> pool, Random random) {
    Function6 picked = pool.get(random.nextInt(pool.size()));
    return random.nextBoolean() ? picked : picked.negated();
  }

  @ParameterizedTest
  @CsvSource({"DISTRIBUTE, 32, 10", "TSEITIN, 16, 15", "POLARITY, 11, 15"})
  void fivePairsInADisjunctionHaveTheTextbookSize(Encoding encoding, int clauses, int variables) {
    Workbench bench = new Workbench(encoding);
    bench.require(
        bench.circuit.or(
            IntStream.range(0, 5).map(i -> bench.circuit.and(bench.inputs(2))).toArray()));
    assertThat(bench.cnf.clauseCount()).isEqualTo(clauses);
    assertThat(bench.cnf.variableCount()).isEqualTo(variables);
  }
}
