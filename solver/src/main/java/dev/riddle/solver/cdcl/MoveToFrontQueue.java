package dev.riddle.solver.cdcl;

import dev.riddle.solver.cnf.IntList;
import java.util.Arrays;

/**
 * VMTF (Ryan, 2004; Biere and Fröhlich, 2015): the variables of the last conflict come first. It
 * costs less than a heap and keeps the search on one spot, which is what refutations need.
 */
final class MoveToFrontQueue implements VariableOrder {
  private final Trail trail;

  // A ring through the pseudo-variable 0. Stamps grow towards the front, which is older[0].
  private int[] older = new int[1];
  private int[] newer = new int[1];
  private long[] stamps = new long[1];
  private long lastStamp;

  /** Every variable in front of this one has a value. */
  private int cursor;

  private long cursorStamp;
  private final KeySorter sorter = new KeySorter();

  MoveToFrontQueue(Trail trail) {
    this.trail = trail;
  }

  @Override
  public void add(int[] variables) {
    if (stamps.length < trail.capacity()) {
      older = Arrays.copyOf(older, trail.capacity());
      newer = Arrays.copyOf(newer, trail.capacity());
      stamps = Arrays.copyOf(stamps, trail.capacity());
    }
    for (int i = variables.length - 1; i >= 0; i--) {
      pushFront(variables[i]);
      reopen(variables[i]);
    }
  }

  @Override
  public void bump(IntList variables) {
    sorter.sort(variables, stamps);
    for (int i = 0; i < variables.size(); i++) {
      int variable = variables.get(i);
      if (variable == cursor) {
        moveCursor(older[variable]);
      }
      newer[older[variable]] = newer[variable];
      older[newer[variable]] = older[variable];
      pushFront(variable);
      if (trail.isOpen(variable)) {
        moveCursor(variable);
      }
    }
  }

  private void pushFront(int variable) {
    int front = older[0];
    older[variable] = front;
    newer[variable] = 0;
    newer[front] = variable;
    older[0] = variable;
    stamps[variable] = ++lastStamp;
  }

  @Override
  public void reopen(int variable) {
    if (stamps[variable] > cursorStamp) {
      moveCursor(variable);
    }
  }

  private void moveCursor(int variable) {
    cursor = variable;
    cursorStamp = stamps[variable];
  }

  @Override
  public int next() {
    int variable = cursor;
    while (!trail.isOpen(variable)) {
      variable = older[variable];
    }
    moveCursor(variable);
    return variable;
  }

  @Override
  public boolean prefers(int variable, int other) {
    return stamps[variable] > stamps[other];
  }
}
