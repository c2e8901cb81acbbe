package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.negate;
import static dev.riddle.solver.cdcl.Literals.positive;
import static dev.riddle.solver.cdcl.Literals.variable;

import java.util.Arrays;

/**
 * The current assignment, in the order in which it was made.
 *
 * <p>A reason is the {@link Arena} reference of a clause if positive, and the other literal of a
 * binary clause, with a minus sign, if negative.
 */
final class Trail {
  static final byte FALSE = -1;
  static final byte OPEN = 0;
  static final byte TRUE = 1;

  /** The value of both literals of a variable that simplification took out of every clause. */
  static final byte REMOVED = 2;

  static final int NO_REASON = 0;

  /** By literal. */
  byte[] values = new byte[2];

  /** By variable, and valid only while it is assigned. */
  int[] levels = new int[1];

  int[] reasons = new int[1];
  int[] positions = new int[1];

  int[] literals = new int[1];
  int size;

  /** How many of the literals have had their consequences drawn. */
  int propagated;

  int level;
  int variableCount;
  private int removedCount;
  private int[] levelStarts = new int[2];

  /** The length that an array indexed by variable or by level must have. */
  int capacity() {
    return levels.length;
  }

  void grow(int capacity) {
    values = Arrays.copyOf(values, 2 * capacity);
    levels = Arrays.copyOf(levels, capacity);
    reasons = Arrays.copyOf(reasons, capacity);
    positions = Arrays.copyOf(positions, capacity);
    literals = Arrays.copyOf(literals, capacity);
    levelStarts = Arrays.copyOf(levelStarts, capacity + 1);
  }

  void assign(int literal, int reason) {
    int variable = variable(literal);
    values[literal] = TRUE;
    values[negate(literal)] = FALSE;
    levels[variable] = level;
    reasons[variable] = reason;
    positions[variable] = size;
    literals[size++] = literal;
  }

  void decide(int literal) {
    levelStarts[++level] = size;
    assign(literal, NO_REASON);
  }

  /** Undoes the levels above {@code target}. The search does this through {@link Decider}. */
  void backtrack(int target) {
    if (target >= level) {
      return;
    }
    int kept = levelStarts[target + 1];
    for (int i = kept; i < size; i++) {
      values[literals[i]] = OPEN;
      values[negate(literals[i])] = OPEN;
    }
    size = kept;
    propagated = Math.min(propagated, kept);
    level = target;
  }

  int levelStart(int someLevel) {
    return levelStarts[someLevel];
  }

  int decision(int someLevel) {
    return literals[levelStarts[someLevel]];
  }

  int levelOf(int literal) {
    return levels[variable(literal)];
  }

  /** How many literals hold whatever is decided. */
  int rootSize() {
    return level == 0 ? size : levelStarts[1];
  }

  boolean isOpen(int variable) {
    return values[positive(variable)] == OPEN;
  }

  int openCount() {
    return variableCount - removedCount - size;
  }

  void markRemoved(int variable) {
    setBoth(variable, REMOVED);
    removedCount++;
  }

  void markRestored(int variable) {
    setBoth(variable, OPEN);
    removedCount--;
  }

  private void setBoth(int variable, byte value) {
    values[positive(variable)] = value;
    values[negate(positive(variable))] = value;
  }
}
