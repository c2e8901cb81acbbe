package dev.riddle.solver.encode.graph;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.encode.circuit.Circuit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Connectivity as a circuit, by eliminating nodes of least degree first (after Rankooh and
 * Rintanen, 2022). Eliminating a node joins each two of its neighbors that it joined. Every region
 * has exactly one node that is joined to nothing when its turn comes: its last.
 */
public final class VertexElimination {
  private record Step(int node, int[] neighbors) {}

  private final Graph graph;
  private final List<Step> steps;

  private VertexElimination(Graph graph, List<Step> steps) {
    this.graph = graph;
    this.steps = steps;
  }

  /** Returns nothing if more than {@code mostTriangles} pairs of neighbors would be joined. */
  public static Optional<VertexElimination> plan(Graph graph, long mostTriangles, Budget budget) {
    List<Set<Integer>> adjacent = new ArrayList<>();
    for (int node = 0; node < graph.size(); node++) {
      adjacent.add(
          graph.links(node).stream()
              .map(Graph.Link::target)
              .collect(Collectors.toCollection(HashSet::new)));
    }
    TreeSet<Integer> byDegree =
        new TreeSet<>(
            Comparator.comparingInt((Integer node) -> adjacent.get(node).size())
                .thenComparingInt(node -> node));
    IntStream.range(0, graph.size()).forEach(byDegree::add);
    List<Step> steps = new ArrayList<>();
    long triangles = 0;
    while (!byDegree.isEmpty()) {
      budget.check();
      Integer node = byDegree.pollFirst();
      // Letting go of the set keeps the refusal of a huge graph within a small heap.
      Set<Integer> neighbors = adjacent.set(node, Set.of());
      triangles += neighbors.size() * (neighbors.size() - 1L) / 2;
      if (triangles > mostTriangles) {
        return Optional.empty();
      }
      for (Integer neighbor : neighbors) {
        byDegree.remove(neighbor);
        adjacent.get(neighbor).addAll(neighbors);
        adjacent.get(neighbor).remove(neighbor);
        adjacent.get(neighbor).remove(node);
        byDegree.add(neighbor);
      }
      steps.add(new Step(node, neighbors.stream().mapToInt(Integer::intValue).sorted().toArray()));
    }
    return Optional.of(new VertexElimination(graph, steps));
  }

  /** Signals of which as many are true as there are regions. */
  public int[] regionMarks(Circuit circuit) {
    Map<Long, IntList> waysToJoin = new HashMap<>();
    for (int node = 0; node < graph.size(); node++) {
      for (Graph.Link link : graph.links(node)) {
        int present = circuit.and(link.signal(), graph.node(node), graph.node(link.target()));
        ways(waysToJoin, node, link.target()).add(present);
      }
    }
    IntList marks = new IntList();
    for (Step step : steps) {
      int[] neighbors = step.neighbors();
      int[] joined = new int[neighbors.length];
      for (int i = 0; i < neighbors.length; i++) {
        joined[i] = circuit.or(ways(waysToJoin, step.node(), neighbors[i]).toArray());
        for (int j = 0; j < i; j++) {
          ways(waysToJoin, neighbors[i], neighbors[j]).add(circuit.and(joined[i], joined[j]));
        }
      }
      marks.add(circuit.and(graph.node(step.node()), -circuit.or(joined)));
    }
    return marks.toArray();
  }

  private IntList ways(Map<Long, IntList> waysToJoin, int a, int b) {
    long pair = (long) Math.min(a, b) * graph.size() + Math.max(a, b);
    return waysToJoin.computeIfAbsent(pair, key -> new IntList());
  }
}
