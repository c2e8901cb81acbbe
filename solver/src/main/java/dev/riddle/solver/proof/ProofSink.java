package dev.riddle.solver.proof;

/**
 * Takes the steps of a clausal proof. Literals are as in DIMACS, and the arrays are neither kept
 * nor changed.
 */
public interface ProofSink {
  /** Adds a clause that follows from the earlier ones. The empty clause ends the proof. */
  void add(int[] literals, int length);

  /** Says that no later step needs this clause. */
  void delete(int[] literals, int length);
}
