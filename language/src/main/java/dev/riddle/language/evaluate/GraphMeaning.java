package dev.riddle.language.evaluate;

import dev.riddle.language.model.Formula;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The truth of the three graph constraints. */
final class GraphMeaning {
  private GraphMeaning() {}

  static boolean isConnected(List<Formula.Edge> edges, boolean[] present) {
    Regions regions = new Regions(present.length);
    int count = 0;
    for (boolean node : present) {
      count += node ? 1 : 0;
    }
    for (Formula.Edge edge : edges) {
      if (present[edge.from()] && present[edge.to()] && regions.join(edge)) {
        count--;
      }
    }
    return count <= 1;
  }

  static boolean isLoop(int nodeCount, List<Formula.Edge> edges, boolean[] chosen) {
    Regions regions = new Regions(nodeCount);
    int[] degrees = new int[nodeCount];
    int cycles = 0;
    for (int i = 0; i < chosen.length; i++) {
      if (chosen[i]) {
        Formula.Edge edge = edges.get(i);
        degrees[edge.from()]++;
        degrees[edge.to()]++;
        cycles += regions.join(edge) ? 0 : 1;
      }
    }
    for (int degree : degrees) {
      if (degree != 0 && degree != 2) {
        return false;
      }
    }
    return cycles == 1;
  }

  static boolean isCircuit(List<BigInteger> labels, List<BigInteger> successors) {
    Map<BigInteger, Integer> nodes = new HashMap<>();
    for (BigInteger label : labels) {
      nodes.put(label, nodes.size());
    }
    int node = 0;
    for (int steps = 1; steps <= labels.size(); steps++) {
      node = nodes.getOrDefault(successors.get(node), -1);
      if (node <= 0) {
        return node == 0 && steps == labels.size();
      }
    }
    return labels.isEmpty();
  }

  /** Union-find with path halving. */
  private static final class Regions {
    private final int[] parent;

    Regions(int size) {
      parent = new int[size];
      for (int node = 0; node < size; node++) {
        parent[node] = node;
      }
    }

    /** Joins the edge's ends, and tells whether they were apart. */
    boolean join(Formula.Edge edge) {
      int from = root(edge.from());
      int to = root(edge.to());
      parent[from] = to;
      return from != to;
    }

    private int root(int start) {
      int node = start;
      while (parent[node] != node) {
        parent[node] = parent[parent[node]];
        node = parent[node];
      }
      return node;
    }
  }
}
