package dev.riddle.solver.cdcl;

import dev.riddle.solver.cnf.IntList;

/**
 * VSIDS in its exponential form (Eén and Sörensson, 2003): each conflict counts for more than the
 * one before. The order drifts slowly, which suits long runs towards a model.
 */
final class ActivityScores implements VariableOrder {
  private static final double DECAY = 0.95;
  private static final double RESCALE_AT = 1e150;

  private final Trail trail;
  private final VariableHeap heap = new VariableHeap();
  private double increment = 1;

  ActivityScores(Trail trail) {
    this.trail = trail;
  }

  @Override
  public void add(int[] variables) {
    heap.grow(trail.capacity());
    for (int i = 0; i < variables.length; i++) {
      heap.setScore(variables[i], 1.0 / (i + 2));
      heap.add(variables[i]);
    }
  }

  @Override
  public void bump(IntList variables) {
    for (int i = 0; i < variables.size(); i++) {
      int variable = variables.get(i);
      heap.setScore(variable, heap.score(variable) + increment);
    }
    increment /= DECAY;
    if (increment > RESCALE_AT) {
      heap.scaleScores(1 / RESCALE_AT);
      increment /= RESCALE_AT;
    }
  }

  @Override
  public void reopen(int variable) {
    heap.add(variable);
  }

  @Override
  public int next() {
    while (!trail.isOpen(heap.top())) {
      heap.removeTop();
    }
    return heap.top();
  }

  @Override
  public boolean prefers(int variable, int other) {
    return heap.isAbove(variable, other);
  }
}
