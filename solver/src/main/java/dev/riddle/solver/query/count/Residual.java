package dev.riddle.solver.query.count;

import static dev.riddle.solver.query.count.ConstraintIndex.slot;

import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.query.Literals;
import java.util.Arrays;

/**
 * What is left of a formula under a partial assignment, closed under unit propagation. A variable
 * outside the projection is also set once it is pure. That changes no count, and it wipes out the
 * traces that one-directional encodings keep of earlier decisions, which would defeat the cache.
 */
final class Residual {
  private final ConstraintIndex index;
  private final boolean[] assigned;

  /** For each constraint, the weight that it still needs, and the weight that it can still lose. */
  private final int[] missing;

  private final int[] slack;
  private final int[] heaviest;
  private final int[] openOccurrences;
  private final IntList trail = new IntList();
  private final IntList tight = new IntList();
  private final IntList pure = new IntList();
  private boolean conflict;
  private long work;

  Residual(ConstraintIndex index) {
    this.index = index;
    assigned = new boolean[index.variableCount() + 1];
    missing = new int[index.constraintCount()];
    slack = new int[missing.length];
    heaviest = new int[missing.length];
    openOccurrences = new int[2 * assigned.length];
    for (int constraint = 0; constraint < missing.length; constraint++) {
      Inequality inequality = index.constraint(constraint);
      missing[constraint] = inequality.degree();
      slack[constraint] = -inequality.degree();
      for (int weight : inequality.weights()) {
        slack[constraint] += weight;
        heaviest[constraint] = Math.max(heaviest[constraint], weight);
      }
      if (!isSatisfied(constraint)) {
        reopen(constraint);
      }
    }
  }

  /** Draws what follows before any decision. Returns false on a conflict. */
  boolean start() {
    for (int constraint = 0; constraint < missing.length; constraint++) {
      noteIfTight(constraint);
    }
    for (int variable = 1; variable < assigned.length; variable++) {
      noteIfAbsent(variable);
      noteIfAbsent(-variable);
    }
    return propagate();
  }

  /** Sets a literal and all that follows. Returns false on a conflict. */
  boolean decide(int literal) {
    set(literal);
    return propagate();
  }

  int mark() {
    return trail.size();
  }

  void undoTo(int mark) {
    while (trail.size() > mark) {
      unset(trail.removeLast());
    }
  }

  boolean isAssigned(int variable) {
    return assigned[variable];
  }

  boolean isSatisfied(int constraint) {
    return missing[constraint] <= 0;
  }

  int[] openConstraintsOn(int variable) {
    int[] all = Literals.concat(index.constraintsWith(variable), index.constraintsWith(-variable));
    return Arrays.stream(all).filter(constraint -> !isSatisfied(constraint)).toArray();
  }

  int missing(int constraint) {
    return missing[constraint];
  }

  /** The number of visits of constraints so far. */
  long work() {
    return work;
  }

  private boolean propagate() {
    while (!conflict && !tight.isEmpty()) {
      setIndispensable(tight.removeLast());
    }
    while (!conflict && !pure.isEmpty()) {
      int literal = pure.removeLast();
      if (!assigned[Math.abs(literal)]) {
        set(literal);
      }
    }
    boolean consistent = !conflict;
    conflict = false;
    tight.clear();
    pure.clear();
    return consistent;
  }

  private void setIndispensable(int constraint) {
    int[] literals = index.literals(constraint);
    int[] weights = index.constraint(constraint).weights();
    for (int i = 0; i < literals.length && !isSatisfied(constraint); i++) {
      if (weights[i] > slack[constraint] && !assigned[Math.abs(literals[i])]) {
        set(literals[i]);
      }
    }
  }

  private void set(int literal) {
    assigned[Math.abs(literal)] = true;
    trail.add(literal);
    int[] helped = index.constraintsWith(literal);
    int[] gains = index.weightsOf(literal);
    for (int i = 0; i < helped.length; i++) {
      boolean wasOpen = !isSatisfied(helped[i]);
      missing[helped[i]] -= gains[i];
      if (wasOpen && isSatisfied(helped[i])) {
        close(helped[i]);
      }
    }
    int[] harmed = index.constraintsWith(-literal);
    int[] losses = index.weightsOf(-literal);
    for (int i = 0; i < harmed.length; i++) {
      slack[harmed[i]] -= losses[i];
      noteIfTight(harmed[i]);
    }
    work += helped.length + harmed.length;
  }

  private void unset(int literal) {
    assigned[Math.abs(literal)] = false;
    int[] helped = index.constraintsWith(literal);
    int[] gains = index.weightsOf(literal);
    for (int i = 0; i < helped.length; i++) {
      boolean wasSatisfied = isSatisfied(helped[i]);
      missing[helped[i]] += gains[i];
      if (wasSatisfied && !isSatisfied(helped[i])) {
        reopen(helped[i]);
      }
    }
    int[] harmed = index.constraintsWith(-literal);
    int[] losses = index.weightsOf(-literal);
    for (int i = 0; i < harmed.length; i++) {
      slack[harmed[i]] += losses[i];
    }
  }

  private void close(int constraint) {
    for (int literal : index.literals(constraint)) {
      openOccurrences[slot(literal)]--;
      noteIfAbsent(literal);
    }
    work += index.literals(constraint).length;
  }

  private void reopen(int constraint) {
    for (int literal : index.literals(constraint)) {
      openOccurrences[slot(literal)]++;
    }
  }

  private void noteIfTight(int constraint) {
    conflict |= slack[constraint] < 0;
    if (slack[constraint] < heaviest[constraint] && !isSatisfied(constraint)) {
      tight.add(constraint);
    }
  }

  private void noteIfAbsent(int literal) {
    if (openOccurrences[slot(literal)] == 0 && !index.isProjected(Math.abs(literal))) {
      pure.add(-literal);
    }
  }
}
