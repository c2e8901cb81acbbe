package dev.riddle.solver.trace;

import java.util.List;

/**
 * Why a clause became false, cut at the first unique implication point (Marques-Silva and Sakallah,
 * 1999; Zhang, Madigan, Moskewicz and Malik, 2001).
 *
 * @param number which conflict of the search this is, from 1
 * @param nodes in trail order; the conflict itself is not among them
 * @param uip the literal of the first UIP, or 0 if the conflict rests on no decision
 * @param learned what the search learned, or else what the resolutions give
 * @param omitted how many causes of the nodes were left out to keep the graph small
 */
public record ImplicationGraph(
    long number,
    int level,
    TracedClause falseClause,
    List<Node> nodes,
    List<Edge> edges,
    int uip,
    List<Resolution> resolutions,
    TracedClause learned,
    int omitted) {
  /** Stands for the conflict in an edge. */
  public static final int CONFLICT = 0;

  /** A true literal. Those on the conflict side are resolved away to reach the first UIP. */
  public record Node(Trail.Entry entry, boolean onConflictSide) {}

  /** From a true literal to one that it helps to imply, or to the conflict. */
  public record Edge(int from, int to, boolean crossesCut) {}

  /**
   * Resolves the clause so far with the reason of {@code pivot}, a true literal.
   *
   * @param minimizing whether it comes after the first UIP was reached
   */
  public record Resolution(int pivot, TracedClause reason, int[] resolvent, boolean minimizing) {}
}
