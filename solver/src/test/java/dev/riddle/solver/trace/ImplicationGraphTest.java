package dev.riddle.solver.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.engine.SearchOptions;
import dev.riddle.solver.engines.Engine;
import dev.riddle.solver.engines.EngineChoice;
import dev.riddle.solver.engines.Samples;
import dev.riddle.solver.trace.ImplicationGraph.Edge;
import dev.riddle.solver.trace.ImplicationGraph.Resolution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ImplicationGraphTest {
  /** Decision 2 implies 3, and 3 causes the conflict on two paths, one of which needs 1. */
  @Test
  void theCutIsAtTheFirstUipAndNotAtTheDecision() {
    int[][] clauses = {{-2, 3}, {-3, 4}, {-1, -3, 5}, {-4, -5}};
    List<Step> steps = new ArrayList<>();
    Tracer tracer = new Tracer(Samples.of(clauses), conflict -> true, steps::add);
    tracer.decide(1);
    tracer.decide(2);
    tracer.propagate(3, clauses[0]);
    tracer.propagate(4, clauses[1]);
    tracer.propagate(5, clauses[2]);
    tracer.conflict(clauses[3]);
    tracer.flush();

    ImplicationGraph graph = steps.get(5).graph();
    assertThat(graph.uip()).isEqualTo(3);
    assertThat(graph.learned().literals()).containsExactlyInAnyOrder(-1, -3);
    assertThat(graph.resolutions()).extracting(Resolution::pivot).containsExactly(5, 4);
    assertThat(graph.nodes())
        .extracting(node -> node.entry().level())
        .containsExactly(1, 2, 2, 2, 2);
    assertThat(graph.edges())
        .containsExactlyInAnyOrder(
            new Edge(2, 3, false),
            new Edge(3, 4, true),
            new Edge(3, 5, true),
            new Edge(1, 5, true),
            new Edge(4, 0, false),
            new Edge(5, 0, false));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void theResolutionsGiveTheLearnedClauseAndTheCutItsLiterals(Engine engine) {
    Random random = new Random(4);
    List<ImplicationGraph> graphs = new ArrayList<>();
    for (int round = 0; round < 30; round++) {
      int variables = engine == Engine.CDCL || engine == Engine.DPLL ? 50 : 10;
      Cnf formula = Samples.threeCnf(random, variables, 5 * variables);
      Tracer tracer =
          new Tracer(
              formula,
              conflict -> true,
              step -> Optional.ofNullable(step.graph()).ifPresent(graphs::add));
      Samples.solve(new EngineChoice(engine, SearchOptions.STANDARD).observedBy(tracer), formula);
    }
    assertThat(graphs).hasSizeGreaterThan(10).allSatisfy(ImplicationGraphTest::check);
  }

  private static void check(ImplicationGraph graph) {
    Set<Integer> clause = Replay.setOf(graph.falseClause().literals());
    Set<Integer> atCut = Set.copyOf(clause);
    for (Resolution step : graph.resolutions()) {
      clause.addAll(Replay.setOf(step.reason().literals()));
      assertThat(clause.remove(step.pivot()) && clause.remove(-step.pivot())).isTrue();
      assertThat(Replay.setOf(step.resolvent())).isEqualTo(clause);
      atCut = step.minimizing() ? atCut : Set.copyOf(clause);
    }
    assertThat(Replay.setOf(graph.learned().literals())).isEqualTo(clause);
    assertThat(graph.edges().stream().filter(Edge::crossesCut).map(edge -> -edge.from()).distinct())
        .containsExactlyInAnyOrderElementsOf(atCut);
    assertThat(graph.uip() == 0 ? clause.isEmpty() : clause.contains(-graph.uip())).isTrue();
  }
}
