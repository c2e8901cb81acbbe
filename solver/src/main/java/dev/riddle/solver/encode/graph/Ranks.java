package dev.riddle.solver.encode.graph;

import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.encode.bits.BitVectors;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Clausifier;
import dev.riddle.solver.encode.circuit.Demand;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Gives each node a binary rank, and every present node but the first a present neighbor of lower
 * rank. It grows with the edges alone, but propagates little.
 */
public final class Ranks {
  private Ranks() {}

  public static void requireConnected(Graph graph, Demand demand) {
    Clausifier clausifier = demand.clausifier();
    Circuit circuit = clausifier.circuit();
    BitVectors vectors = new BitVectors(circuit);
    int[][] ranks = new int[graph.size()][BigInteger.valueOf(graph.size()).bitLength()];
    for (int node = 0; node < graph.size(); node++) {
      boolean possible = graph.node(node) != Circuit.FALSE;
      Arrays.setAll(ranks[node], bit -> possible ? clausifier.newInput() : Circuit.FALSE);
    }
    int anyEarlier = Circuit.FALSE;
    for (int node = 0; node < graph.size(); node++) {
      IntList clause = new IntList();
      clause.add(-graph.node(node));
      clause.add(-anyEarlier);
      for (Graph.Link link : graph.links(node)) {
        int lower = vectors.less(ranks[link.target()], ranks[node]);
        clause.add(circuit.and(link.signal(), graph.node(link.target()), lower));
      }
      demand.clause(clause.toArray());
      anyEarlier = circuit.or(anyEarlier, graph.node(node));
    }
  }
}
