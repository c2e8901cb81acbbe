package dev.riddle.solver.query.count;

import dev.riddle.solver.cnf.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Finds the components of a residual formula (Bayardo and Pehoushek 2000). */
final class Splitter {
  private static final int UNSEEN = -1;
  private static final int ALONE = -2;

  private final ConstraintIndex index;
  private final Residual residual;
  private final int[] partOf;
  private final boolean[] constraintSeen;
  private final IntList reached = new IntList();
  private final IntList seenConstraints = new IntList();
  private final IntList shortened = new IntList();
  private long work;

  /**
   * The components, smallest first, and the number of projected variables that are in no constraint
   * any more.
   */
  record Split(List<Component> components, int freeVariables) {}

  private record Part(IntList variables, int[] shortened) {}

  Splitter(ConstraintIndex index, Residual residual) {
    this.index = index;
    this.residual = residual;
    partOf = new int[index.variableCount() + 1];
    constraintSeen = new boolean[index.constraintCount()];
  }

  /** Splits what is left of the component that had these increasing variables. */
  Split split(int[] variables) {
    for (int variable : variables) {
      partOf[variable] = residual.isAssigned(variable) ? ALONE : UNSEEN;
    }
    List<Part> parts = new ArrayList<>();
    int free = 0;
    for (int variable : variables) {
      if (partOf[variable] == UNSEEN) {
        if (explore(variable, parts.size())) {
          parts.add(new Part(new IntList(), sorted(shortened)));
        } else {
          partOf[variable] = ALONE;
          free += index.isProjected(variable) ? 1 : 0;
        }
      }
      if (partOf[variable] != ALONE) {
        parts.get(partOf[variable]).variables().add(variable);
      }
    }
    work += variables.length;
    List<Component> components = new ArrayList<>(parts.size());
    for (Part part : parts) {
      components.add(
          new Component(part.variables().toArray(), part.shortened(), residual::missing));
    }
    components.sort(Comparator.comparingInt(Component::variableCount));
    return new Split(components, free);
  }

  /** The number of constraint visits so far. */
  long work() {
    return work;
  }

  private static int[] sorted(IntList numbers) {
    int[] array = numbers.toArray();
    Arrays.sort(array);
    return array;
  }

  /**
   * Labels all that open constraints join to {@code first}; returns whether there is such a
   * constraint.
   */
  private boolean explore(int first, int part) {
    shortened.clear();
    reached.clear();
    reached.add(first);
    partOf[first] = part;
    for (int next = 0; next < reached.size(); next++) {
      follow(reached.get(next), part);
      follow(-reached.get(next), part);
    }
    while (!seenConstraints.isEmpty()) {
      constraintSeen[seenConstraints.removeLast()] = false;
    }
    return reached.size() > 1;
  }

  private void follow(int literal, int part) {
    int[] constraints = index.constraintsWith(literal);
    work += constraints.length;
    for (int constraint : constraints) {
      if (!constraintSeen[constraint] && !residual.isSatisfied(constraint)) {
        join(constraint, part);
      }
    }
  }

  private void join(int constraint, int part) {
    constraintSeen[constraint] = true;
    seenConstraints.add(constraint);
    boolean whole = true;
    int[] literals = index.literals(constraint);
    work += literals.length;
    for (int literal : literals) {
      int variable = Math.abs(literal);
      if (partOf[variable] == UNSEEN) {
        partOf[variable] = part;
        reached.add(variable);
      }
      whole &= !residual.isAssigned(variable);
    }
    if (!whole) {
      shortened.add(constraint);
    }
  }
}
