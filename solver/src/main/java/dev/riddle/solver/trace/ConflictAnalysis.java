package dev.riddle.solver.trace;

import dev.riddle.solver.batch.Clauses;
import dev.riddle.solver.trace.ImplicationGraph.Edge;
import dev.riddle.solver.trace.ImplicationGraph.Node;
import dev.riddle.solver.trace.ImplicationGraph.Resolution;
import dev.riddle.solver.trace.Trail.Entry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Redoes the analysis of one conflict from the trail alone. A literal set by backtracking has no
 * reason, so it counts as a decision here.
 */
final class ConflictAnalysis {
  /** Causes on the reason side are added only while the graph is smaller than this. */
  private static final int READABLE_SIZE = 30;

  private final Trail trail;
  private final TracedClause falseClause;
  private final List<Resolution> resolutions = new ArrayList<>();
  private final Set<Integer> conflictSide = new LinkedHashSet<>();
  private int[] clause;

  ConflictAnalysis(Trail trail, TracedClause falseClause) {
    this.trail = trail;
    this.falseClause = falseClause;
    this.clause = falseClause.literals();
    conflictSide.add(ImplicationGraph.CONFLICT);
  }

  ImplicationGraph graph(long number, @Nullable TracedClause learned) {
    int uip = resolveToFirstUip();
    minimize(learned);
    Set<Integer> shown = shownLiterals();
    List<Node> nodes =
        shown.stream()
            .filter(literal -> literal != ImplicationGraph.CONFLICT)
            .map(literal -> new Node(trail.entryOf(literal), conflictSide.contains(literal)))
            .sorted(Comparator.comparingInt(node -> node.entry().position()))
            .toList();
    List<Edge> edges = new ArrayList<>();
    Set<Integer> omitted = new HashSet<>();
    for (int effect : shown) {
      for (int cause : causes(effect)) {
        if (shown.contains(cause)) {
          edges.add(
              new Edge(
                  cause, effect, conflictSide.contains(effect) && !conflictSide.contains(cause)));
        } else {
          omitted.add(cause);
        }
      }
    }
    TracedClause result = learned != null ? learned : TracedClause.unstored(clause);
    return new ImplicationGraph(
        number, trail.level(), falseClause, nodes, edges, uip, resolutions, result, omitted.size());
  }

  /** Resolves on the latest literal until it is the only one that rests on the last guess. */
  private int resolveToFirstUip() {
    while (clause.length > 0) {
      Entry last = trail.latest(clause, entry -> true).orElseThrow();
      boolean alone =
          trail
              .latest(clause, entry -> entry.guesses() == last.guesses() && !entry.equals(last))
              .isEmpty();
      if (alone && last.guesses() > 0) {
        return last.literal();
      }
      conflictSide.add(last.literal());
      resolve(last.literal(), Objects.requireNonNull(last.reason()), false);
    }
    return 0;
  }

  /** Resolves away what the search left out of its clause, and what holds without any guess. */
  private void minimize(@Nullable TracedClause learned) {
    Predicate<Entry> droppable =
        learned == null
            ? entry -> entry.guesses() == 0
            : entry ->
                entry.reason() != null && !Clauses.contains(learned.literals(), -entry.literal());
    for (Optional<Entry> next = trail.latest(clause, droppable);
        next.isPresent();
        next = trail.latest(clause, droppable)) {
      Entry entry = next.get();
      TracedClause reason = Objects.requireNonNull(entry.reason());
      boolean isFact = entry.guesses() == 0 && reason.literals().length > 1;
      resolve(entry.literal(), isFact ? TracedClause.unstored(entry.literal()) : reason, true);
    }
  }

  private void resolve(int pivot, TracedClause reason, boolean minimizing) {
    clause = Clauses.resolve(clause, reason.literals(), Math.abs(pivot));
    resolutions.add(new Resolution(pivot, reason, clause, minimizing));
  }

  /** The conflict side with its direct causes, and then further causes, nearest first. */
  private Set<Integer> shownLiterals() {
    Set<Integer> shown = new LinkedHashSet<>(conflictSide);
    Deque<Integer> unexpanded = new ArrayDeque<>(conflictSide);
    while (!unexpanded.isEmpty()) {
      int effect = unexpanded.removeFirst();
      List<Integer> added =
          causes(effect).stream().filter(cause -> !shown.contains(cause)).toList();
      if (conflictSide.contains(effect) || shown.size() + added.size() <= READABLE_SIZE) {
        shown.addAll(added);
        unexpanded.addAll(added);
      }
    }
    return shown;
  }

  private List<Integer> causes(int effect) {
    TracedClause reason =
        effect == ImplicationGraph.CONFLICT ? falseClause : trail.entryOf(effect).reason();
    if (reason == null) {
      return List.of();
    }
    return Arrays.stream(reason.literals())
        .filter(literal -> literal != effect)
        .mapToObj(literal -> -literal)
        .toList();
  }
}
