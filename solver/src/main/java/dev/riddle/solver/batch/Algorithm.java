package dev.riddle.solver.batch;

/** A way to find the models of a fixed formula. */
@FunctionalInterface
public interface Algorithm {
  /**
   * Reports one model for each assignment to the projection that has one, and returns when there
   * are no more. With an empty projection, that decides satisfiability.
   *
   * @throws dev.riddle.solver.budget.StoppedException if it ends early
   */
  void search(Query query, Counts counts);
}
