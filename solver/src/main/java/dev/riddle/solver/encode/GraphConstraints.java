package dev.riddle.solver.encode;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Demand;
import dev.riddle.solver.encode.circuit.SizeCheck;
import dev.riddle.solver.encode.graph.Graph;
import dev.riddle.solver.encode.graph.LazyCuts;
import dev.riddle.solver.encode.graph.Ranks;
import dev.riddle.solver.encode.graph.Reach;
import dev.riddle.solver.encode.graph.VertexElimination;
import dev.riddle.solver.engine.LazyConstraint;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Regions, loops and tours: local rules on degrees, plus connectivity. */
public final class GraphConstraints {
  /** An edge between two nodes, which count from 0, and whether it is present. */
  public record Edge(int from, int to, int signal) {}

  private static final int CLAUSES_PER_TRIANGLE = 4;
  private static final long MOST_AUTO_TRIANGLES = 500_000;

  private final Circuit circuit;
  private final Choices choices;
  private final Cardinalities cardinalities;
  private final @Nullable Consumer<LazyConstraint> lazySolver;

  /** With no {@code lazySolver}, every constraint is written out in full. */
  public GraphConstraints(
      Circuit circuit,
      Choices choices,
      Cardinalities cardinalities,
      @Nullable Consumer<LazyConstraint> lazySolver) {
    this.circuit = circuit;
    this.choices = choices;
    this.cardinalities = cardinalities;
    this.lazySolver = lazySolver;
  }

  /** The true nodes form at most one region. */
  public int connected(int[] nodes, List<Edge> edges) {
    Graph graph = graphOf(nodes, edges);
    return circuit.condition(
        (holds, demand) -> {
          if (holds) {
            requireConnected(graph, demand);
          } else {
            demand.require(-isConnected(eliminationWithinLimit(graph)));
          }
        });
  }

  /** True at least when every true node is within so many steps of a true start. */
  public int withinReach(int[] nodes, List<Edge> edges, int start, int steps) {
    return Reach.coversAll(circuit, graphOf(nodes, edges), start, steps);
  }

  private static Graph graphOf(int[] nodes, List<Edge> edges) {
    Graph graph = new Graph(nodes);
    edges.forEach(edge -> graph.addEdge(edge.from, edge.to, edge.signal));
    return graph;
  }

  /** The present edges form exactly one cycle. */
  public int loop(int nodeCount, List<Edge> edges) {
    IntList[] incident = IntList.newLists(nodeCount);
    for (Edge edge : edges) {
      incident[edge.from].add(edge.signal);
      incident[edge.to].add(edge.signal);
    }
    int[] visited = new int[nodeCount];
    IntList rules = new IntList();
    for (int node = 0; node < nodeCount; node++) {
      int[] signals = incident[node].toArray();
      visited[node] = circuit.or(signals);
      rules.add(cardinalities.atMost(2, signals));
      for (int i = 0; i < signals.length; i++) {
        int[] continues = signals.clone();
        continues[i] = -signals[i];
        rules.add(circuit.or(continues));
      }
    }
    rules.add(circuit.or(edges.stream().mapToInt(Edge::signal).toArray()));
    rules.add(connected(visited, edges));
    return circuit.and(rules.toArray());
  }

  /** The present arcs, of which at most one leaves each node, form one cycle through all nodes. */
  public int tour(int nodeCount, List<Edge> arcs) {
    IntList[] leaving = IntList.newLists(nodeCount);
    IntList[] entering = IntList.newLists(nodeCount);
    IntList rules = new IntList();
    for (Edge arc : arcs) {
      if (arc.from == arc.to && nodeCount > 1) {
        rules.add(-arc.signal);
      } else {
        leaving[arc.from].add(arc.signal);
        entering[arc.to].add(arc.signal);
      }
    }
    for (int node = 0; node < nodeCount; node++) {
      rules.add(circuit.or(leaving[node].toArray()));
      rules.add(cardinalities.exactly(1, entering[node].toArray()));
    }
    int[] everyNode = new int[nodeCount];
    Arrays.fill(everyNode, Circuit.TRUE);
    rules.add(connected(everyNode, arcs));
    return circuit.and(rules.toArray());
  }

  private void requireConnected(Graph graph, Demand demand) {
    Encoding named = choices.get(Kind.CONNECTIVITY);
    boolean open = named == Encoding.AUTO || named == Encoding.CUTS;
    if (open && lazySolver != null) {
      choices.noteUse(Kind.CONNECTIVITY, Encoding.CUTS);
      lazySolver.accept(new LazyCuts(graph, demand));
      return;
    }
    Optional<VertexElimination> elimination = Optional.empty();
    if (open) {
      elimination = VertexElimination.plan(graph, MOST_AUTO_TRIANGLES, circuit.budget());
    } else if (named == Encoding.ELIMINATION) {
      elimination = Optional.of(eliminationWithinLimit(graph));
    }
    if (elimination.isPresent()) {
      demand.require(isConnected(elimination.get()));
    } else {
      choices.noteUse(Kind.CONNECTIVITY, Encoding.RANKS);
      Ranks.requireConnected(graph, demand);
    }
  }

  private VertexElimination eliminationWithinLimit(Graph graph) {
    Budget budget = circuit.budget();
    return VertexElimination.plan(graph, budget.limit(Limit.CLAUSES) / CLAUSES_PER_TRIANGLE, budget)
        .orElseThrow(
            () ->
                SizeCheck.refusal(
                    budget, "`elimination`", "too many", "`ranks` grows only with the edges"));
  }

  private int isConnected(VertexElimination elimination) {
    choices.noteUse(Kind.CONNECTIVITY, Encoding.ELIMINATION);
    return cardinalities.atMost(1, elimination.regionMarks(circuit));
  }
}
