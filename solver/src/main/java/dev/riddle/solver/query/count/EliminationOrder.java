package dev.riddle.solver.query.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The reverse of a minimum-degree elimination, which decides the separators of a tree decomposition
 * first (Korhonen and Järvisalo 2021). It suits sparse graphs that no sweep crosses narrowly.
 */
final class EliminationOrder {
  /** No search gets past separators this wide, so their order is not worth working out. */
  private static final int WIDEST = 80;

  /** A longer constraint says nothing about which variables are near each other. */
  private static final int LONGEST_LOCAL = 12;

  private static final long MOST_WORK = 3_000_000;

  private final List<Set<Integer>> neighbors = new ArrayList<>();
  private final PriorityQueue<Long> byDegree = new PriorityQueue<>();
  private long work;

  private EliminationOrder() {}

  static int[] of(ConstraintIndex index, Residual residual) {
    EliminationOrder order = new EliminationOrder();
    order.buildGraph(index, residual);
    return order.eliminate(IntStream.rangeClosed(0, index.variableCount()).toArray());
  }

  private void buildGraph(ConstraintIndex index, Residual residual) {
    for (int variable = 0; variable <= index.variableCount(); variable++) {
      Set<Integer> around = new HashSet<>();
      if (!residual.isAssigned(variable) && work < MOST_WORK) {
        Arrays.stream(residual.openConstraintsOn(variable))
            .mapToObj(index::literals)
            .filter(literals -> literals.length <= LONGEST_LOCAL)
            .flatMapToInt(Arrays::stream)
            .forEach(literal -> around.add(Math.abs(literal)));
        around.removeIf(residual::isAssigned);
        work += around.size();
      }
      neighbors.add(around);
    }
  }

  private void connect(Collection<Integer> clique) {
    for (Integer variable : clique) {
      neighbors.get(variable).addAll(clique);
    }
    work += (long) clique.size() * clique.size();
  }

  private int[] eliminate(int[] rank) {
    for (int variable = 1; variable < rank.length; variable++) {
      byDegree.add(entry(variable));
    }
    int nextRank = 2 * rank.length;
    while (!byDegree.isEmpty() && work < MOST_WORK) {
      long entry = byDegree.remove();
      int variable = (int) entry;
      Set<Integer> around = neighbors.get(variable);
      boolean current = entry == entry(variable) && rank[variable] < rank.length;
      if (current && around.size() <= WIDEST) {
        rank[variable] = nextRank--;
        around.remove(variable);
        connect(around);
        for (int neighbor : around) {
          neighbors.get(neighbor).remove(variable);
          byDegree.add(entry(neighbor));
        }
      }
    }
    return rank;
  }

  private long entry(int variable) {
    return (long) neighbors.get(variable).size() << Integer.SIZE | variable;
  }
}
