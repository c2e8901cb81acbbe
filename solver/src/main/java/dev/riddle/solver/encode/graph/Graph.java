package dev.riddle.solver.encode.graph;

import dev.riddle.solver.encode.circuit.Circuit;
import java.util.ArrayList;
import java.util.List;

/** An undirected graph in which a signal says whether each node and each edge is present. */
public final class Graph {
  /** An edge as seen from one end. It counts only if both its ends are present too. */
  record Link(int target, int signal) {}

  private final int[] nodes;
  private final List<List<Link>> links = new ArrayList<>();

  public Graph(int[] nodes) {
    this.nodes = nodes;
    for (int i = 0; i < nodes.length; i++) {
      links.add(new ArrayList<>());
    }
  }

  public void addEdge(int a, int b, int signal) {
    if (a != b
        && signal != Circuit.FALSE
        && nodes[a] != Circuit.FALSE
        && nodes[b] != Circuit.FALSE) {
      links.get(a).add(new Link(b, signal));
      links.get(b).add(new Link(a, signal));
    }
  }

  int size() {
    return nodes.length;
  }

  int node(int index) {
    return nodes[index];
  }

  List<Link> links(int index) {
    return links.get(index);
  }
}
