package dev.riddle.solver.query;

/**
 * Assumptions that cannot hold together.
 *
 * @param minimal they can once any one is dropped
 */
public record Core(int[] literals, boolean minimal) {
  public int size() {
    return literals.length;
  }
}
