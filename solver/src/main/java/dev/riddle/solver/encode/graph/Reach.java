package dev.riddle.solver.encode.graph;

import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.encode.circuit.Circuit;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A breadth-first search through the present nodes, unrolled for a fixed number of steps. */
public final class Reach {
  /** Past this many nodes times steps, the search ignores which nodes are present. */
  private static final long MOST_UNROLLED = 50_000;

  private Reach() {}

  /** A signal that is true if every present node is within so many steps of the start. */
  public static int coversAll(Circuit circuit, Graph graph, int start, int steps) {
    int[] distances = distancesFrom(graph, start);
    int[] near =
        IntStream.range(0, graph.size()).filter(node -> distances[node] <= steps).toArray();
    int[] reached = new int[graph.size()];
    boolean unrolled = (long) near.length * steps <= MOST_UNROLLED;
    Arrays.setAll(reached, node -> Circuit.constant(distances[node] <= (unrolled ? 0 : steps)));
    for (int step = 0; unrolled && step < steps; step++) {
      int[] before = reached.clone();
      for (int node : near) {
        reached[node] = node == start ? Circuit.TRUE : entered(circuit, graph, node, before);
      }
    }
    int[] covered = new int[graph.size()];
    Arrays.setAll(covered, node -> circuit.or(-graph.node(node), reached[node]));
    return circuit.and(covered);
  }

  private static int entered(Circuit circuit, Graph graph, int node, int[] before) {
    int[] ways =
        graph.links(node).stream()
            .mapToInt(link -> circuit.and(link.signal(), before[link.target()]))
            .toArray();
    return circuit.and(graph.node(node), circuit.or(ways));
  }

  private static int[] distancesFrom(Graph graph, int start) {
    int[] distances = new int[graph.size()];
    Arrays.fill(distances, Integer.MAX_VALUE);
    distances[start] = 0;
    IntList queue = new IntList();
    queue.add(start);
    for (int next = 0; next < queue.size(); next++) {
      int node = queue.get(next);
      for (Graph.Link link : graph.links(node)) {
        if (distances[link.target()] == Integer.MAX_VALUE) {
          distances[link.target()] = distances[node] + 1;
          queue.add(link.target());
        }
      }
    }
    return distances;
  }
}
