package dev.riddle.solver.encode.graph;

import dev.riddle.solver.cnf.ClauseSink;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.encode.circuit.Clausifier;
import dev.riddle.solver.encode.circuit.Demand;
import dev.riddle.solver.encode.circuit.GuardedSink;
import dev.riddle.solver.engine.LazyConstraint;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Connectivity with no clauses up front. When the search has walled one present node off from
 * another, it learns that the wall must open or one of the two must go (as Dantzig, Fulkerson and
 * Johnson, 1954, did for tours).
 */
public final class LazyCuts implements LazyConstraint {
  private static final int UNVISITED = -1;

  private final int[] excuses;
  private final int[] nodes;
  private final int[][] targets;
  private final int[][] edges;

  /** For each node, the first present node that it may still be joined to. */
  private final int[] regionOf;

  /** The nodes of all regions, one region after the other. */
  private final IntList members = new IntList();

  public LazyCuts(Graph graph, Demand demand) {
    Clausifier clausifier = demand.clausifier();
    excuses = demand.sink().excuses();
    nodes = new int[graph.size()];
    targets = new int[graph.size()][];
    edges = new int[graph.size()][];
    regionOf = new int[graph.size()];
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] = clausifier.equivalentTo(graph.node(node));
      List<Graph.Link> links = graph.links(node);
      targets[node] = links.stream().mapToInt(Graph.Link::target).toArray();
      edges[node] =
          links.stream().mapToInt(link -> clausifier.equivalentTo(link.signal())).toArray();
    }
  }

  @Override
  public int[] variables() {
    return Stream.concat(Stream.of(excuses, nodes), Arrays.stream(edges))
        .flatMapToInt(Arrays::stream)
        .map(Math::abs)
        .filter(variable -> variable != GuardedSink.TRUE)
        .distinct()
        .toArray();
  }

  @Override
  public void addViolatedClauses(Valuation assignment, ClauseSink sink) {
    for (int excuse : excuses) {
      if (!assignment.isTrue(-excuse)) {
        return;
      }
    }
    IntList starts = findRegions(assignment);
    int regions = starts.size() - 1;
    if (regions <= 1) {
      return;
    }
    int largest = 0;
    for (int region = 1; region < regions; region++) {
      largest = sizeOf(region, starts) > sizeOf(largest, starts) ? region : largest;
    }
    GuardedSink out = new GuardedSink(sink, excuses);
    for (int region = 0; region < regions; region++) {
      if (region != largest) {
        IntList cut = wallAround(starts.get(region), starts.get(region + 1), assignment);
        cut.add(-nodes[members.get(starts.get(region))]);
        cut.add(-nodes[members.get(starts.get(largest))]);
        out.require(cut.toArray());
      }
    }
  }

  private static int sizeOf(int region, IntList starts) {
    return starts.get(region + 1) - starts.get(region);
  }

  /** Returns where each region starts among the members, and where the last one ends. */
  private IntList findRegions(Valuation assignment) {
    Arrays.fill(regionOf, UNVISITED);
    members.clear();
    IntList starts = new IntList();
    for (int node = 0; node < nodes.length; node++) {
      if (regionOf[node] == UNVISITED && isTrue(nodes[node], assignment)) {
        starts.add(members.size());
        flood(node, assignment);
      }
    }
    starts.add(members.size());
    return starts;
  }

  private void flood(int seed, Valuation assignment) {
    regionOf[seed] = seed;
    members.add(seed);
    for (int next = members.size() - 1; next < members.size(); next++) {
      int node = members.get(next);
      for (int i = 0; i < targets[node].length; i++) {
        int target = targets[node][i];
        if (regionOf[target] == UNVISITED
            && !isTrue(-edges[node][i], assignment)
            && !isTrue(-nodes[target], assignment)) {
          regionOf[target] = seed;
          members.add(target);
        }
      }
    }
  }

  /** The false literals that close each way out of a region. */
  private IntList wallAround(int from, int to, Valuation assignment) {
    IntList wall = new IntList();
    for (int member = from; member < to; member++) {
      int node = members.get(member);
      for (int i = 0; i < targets[node].length; i++) {
        int target = targets[node][i];
        if (regionOf[target] != regionOf[node]) {
          wall.add(isTrue(-edges[node][i], assignment) ? edges[node][i] : nodes[target]);
        }
      }
    }
    return wall;
  }

  private static boolean isTrue(int literal, Valuation assignment) {
    return Math.abs(literal) == GuardedSink.TRUE ? literal > 0 : assignment.isTrue(literal);
  }
}
