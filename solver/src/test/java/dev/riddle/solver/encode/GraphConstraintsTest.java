package dev.riddle.solver.encode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.solver.encode.GraphConstraints.Edge;
import dev.riddle.solver.encode.circuit.Circuit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GraphConstraintsTest {
  static List<Encoding> encodings() {
    return Encoding.of(Kind.CONNECTIVITY);
  }

  private static GraphConstraints graphs(Workbench bench) {
    return new GraphConstraints(
        bench.circuit, bench.choices, bench.cardinalities, bench.lazyConstraints::add);
  }

  private static boolean isOneRegion(int present, List<Edge> edges) {
    int reached = Integer.lowestOneBit(present);
    for (int round = 0; round < edges.size(); round++) {
      for (Edge edge : edges) {
        int ends = (1 << edge.from()) | (1 << edge.to());
        reached |= (ends & reached) != 0 ? ends & present : 0;
      }
    }
    return reached == present;
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void connectedMatchesAFloodFillOnRandomGraphs(Encoding encoding) {
    Random random = new Random(5);
    for (int round = 0; round < 40; round++) {
      int n = 1 + random.nextInt(7);
      List<Edge> edges =
          Stream.generate(() -> new Edge(random.nextInt(n), random.nextInt(n), Circuit.TRUE))
              .limit(random.nextInt(12))
              .toList();
      Workbench bench = new Workbench(encoding);
      int connected = graphs(bench).connected(bench.inputs(n), edges);
      bench.require(-bench.circuit.xor(connected, bench.clausifier.newInput()));
      assertThat(bench.modelsOver(n + 1))
          .isEqualTo(
              Workbench.masksWhere(
                  n + 1, mask -> isOneRegion(mask % (1 << n), edges) == (mask >> n == 1)));
    }
  }

  /** The cycles of the 4×4 grid graph are a term of OEIS A140517. */
  @ParameterizedTest
  @MethodSource("encodings")
  void aSmallGridHasItsPublishedNumberOfLoops(Encoding encoding) {
    Workbench bench = new Workbench(encoding);
    List<Edge> edges = new ArrayList<>();
    for (int node = 0; node < 16; node++) {
      if (node % 4 < 3) {
        edges.add(new Edge(node, node + 1, bench.clausifier.newInput()));
      }
      if (node < 12) {
        edges.add(new Edge(node, node + 4, bench.clausifier.newInput()));
      }
    }
    bench.require(graphs(bench).loop(16, edges));
    assertThat(bench.modelsOver(edges.size())).hasSize(213);
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void sixNodesHaveFiveFactorialTours(Encoding encoding) {
    Workbench bench = new Workbench(encoding);
    List<IntegerUnknown> successors = Stream.generate(() -> bench.integer(0, 6)).limit(6).toList();
    List<Edge> arcs = new ArrayList<>();
    for (int arc = 0; arc < 36; arc++) {
      arcs.add(
          new Edge(
              arc / 6,
              arc % 6,
              successors.get(arc / 6).value().equalTo(BigInteger.valueOf(arc % 6))));
    }
    bench.require(graphs(bench).tour(6, arcs));
    assertThat(bench.solutions(successors)).doesNotHaveDuplicates().hasSize(120);
  }
}
