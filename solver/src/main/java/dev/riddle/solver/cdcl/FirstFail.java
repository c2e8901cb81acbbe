package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.positive;
import static dev.riddle.solver.cdcl.Literals.variable;

import dev.riddle.solver.cnf.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Picks an option of the choice that has the fewest left (Haralick and Elliott, 1980). A choice is
 * a clause of positive literals, such as "some square of this row has a queen".
 */
final class FirstFail {
  /** Propagation leaves no open clause with fewer. */
  private static final int FEWEST_OPTIONS = 2;

  private static final int MADE = -1;
  private static final int LITERALS_PER_TICK = 8;

  private final Trail trail;
  private final Counters counters;
  private final BitSet projected;

  /** Those that have been made are swapped to the back. */
  private final int[][] choices;

  /** By the size of the path, how many choices at the front may still be open. */
  private final IntList openCounts = new IntList();

  FirstFail(Formula formula, BitSet projected) {
    trail = formula.trail;
    counters = formula.counters;
    this.projected = projected;
    Arena arena = formula.arena;
    List<int[]> found = new ArrayList<>();
    for (int clause = Arena.FIRST; clause < arena.end; clause = arena.next(clause)) {
      if (!arena.has(clause, Arena.LEARNED | Arena.GARBAGE) && isChoice(arena, clause)) {
        int[] options = Arrays.copyOfRange(arena.data, clause, clause + arena.size(clause));
        Arrays.sort(options);
        found.add(options);
      }
    }
    choices = found.toArray(int[][]::new);
    openCounts.add(choices.length);
  }

  private boolean isChoice(Arena arena, int clause) {
    boolean someProjected = false;
    for (int at = clause; at < clause + arena.size(clause); at++) {
      int variable = variable(arena.data[at]);
      if (arena.data[at] != positive(variable)) {
        return false;
      }
      someProjected |= projected.get(variable);
    }
    return someProjected;
  }

  /** The path is about to keep only its first so many literals. */
  void truncate(int pathSize) {
    openCounts.truncate(Math.min(openCounts.size(), pathSize + 1));
  }

  /** An open literal of the projection, or none. The trail must be that of the path, propagated. */
  int pick(int pathSize) {
    int open = openCounts.get(openCounts.size() - 1);
    while (openCounts.size() <= pathSize) {
      openCounts.add(open);
    }
    int best = Literals.NONE;
    int fewest = Integer.MAX_VALUE;
    int read = 0;
    for (int i = 0; i < open && fewest > FEWEST_OPTIONS; ) {
      int[] choice = choices[i];
      int options = optionsLeft(choice);
      read += choice.length;
      if (options == MADE) {
        choices[i] = choices[--open];
        choices[open] = choice;
        continue;
      }
      int option = options < fewest ? projectedOption(choice) : Literals.NONE;
      if (option != Literals.NONE) {
        best = option;
        fewest = options;
      }
      i++;
    }
    openCounts.set(pathSize, open);
    counters.ticks += read / LITERALS_PER_TICK;
    return best;
  }

  private int optionsLeft(int[] choice) {
    byte[] values = trail.values;
    int options = 0;
    for (int literal : choice) {
      byte value = values[literal];
      if (value == Trail.TRUE) {
        return MADE;
      }
      options += value == Trail.OPEN ? 1 : 0;
    }
    return options;
  }

  private int projectedOption(int[] choice) {
    for (int literal : choice) {
      if (trail.values[literal] == Trail.OPEN && projected.get(variable(literal))) {
        return literal;
      }
    }
    return Literals.NONE;
  }
}
