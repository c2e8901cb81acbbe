package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.negate;
import static dev.riddle.solver.cdcl.Literals.positive;
import static dev.riddle.solver.cdcl.Literals.variable;

import dev.riddle.solver.cnf.IntList;
import java.util.Arrays;

/**
 * The clauses of each variable that was eliminated or substituted. They give it a value in a model,
 * and bring it back when the caller names it again (Fazekas, Biere and Scholl, 2019).
 */
final class RemovedClauses {
  private final Trail trail;

  /** In the order of removal; each clause ends with {@link Literals#NONE}. */
  private final IntList literals = new IntList();

  /** The variables in the order of removal, and where the clauses of each end. */
  private final IntList variables = new IntList();

  private final IntList ends = new IntList();

  /** By variable, the index of its last removal. */
  private int[] entries = new int[0];

  RemovedClauses(Trail trail) {
    this.trail = trail;
  }

  /** Keeps a clause of the variable that is removed next. */
  void keep(int[] clause, int from, int size) {
    for (int at = from; at < from + size; at++) {
      literals.add(clause[at]);
    }
    literals.add(Literals.NONE);
  }

  void remove(int variable) {
    if (entries.length <= variable) {
      entries = Arrays.copyOf(entries, trail.capacity());
    }
    entries[variable] = variables.size();
    variables.add(variable);
    ends.add(literals.size());
    trail.markRemoved(variable);
  }

  private int start(int entry) {
    return entry == 0 ? 0 : ends.get(entry - 1);
  }

  /** Opens the variable again, and every removed one that its clauses need. Returns them all. */
  IntList reopen(int variable) {
    IntList reopened = new IntList();
    trail.markRestored(variable);
    reopened.add(variable);
    for (int i = 0; i < reopened.size(); i++) {
      int entry = entries[reopened.get(i)];
      for (int at = start(entry); at < ends.get(entry); at++) {
        int literal = literals.get(at);
        if (trail.values[literal] == Trail.REMOVED) {
          trail.markRestored(variable(literal));
          reopened.add(variable(literal));
        }
      }
    }
    return reopened;
  }

  /** Adds the clauses of a variable that has been reopened. */
  void giveBack(int variable, ClauseIntake intake) {
    int entry = entries[variable];
    IntList clause = new IntList();
    for (int at = start(entry); at < ends.get(entry); at++) {
      if (literals.get(at) == Literals.NONE) {
        intake.add(clause.backingArray(), clause.size());
        clause.clear();
      } else {
        clause.add(literals.get(at));
      }
    }
  }

  /** Gives the removed variables values that satisfy their clauses, the last one first. */
  void extend(byte[] values) {
    for (int entry = variables.size() - 1; entry >= 0; entry--) {
      int literal = positive(variables.get(entry));
      if (values[literal] == Trail.REMOVED) {
        int chosen = isNeeded(literal, entry, values) ? literal : negate(literal);
        values[chosen] = Trail.TRUE;
        values[negate(chosen)] = Trail.FALSE;
      }
    }
  }

  /** Whether some clause has nothing but this literal to satisfy it. */
  private boolean isNeeded(int literal, int entry, byte[] values) {
    boolean satisfiable = false;
    for (int at = start(entry); at < ends.get(entry); at++) {
      int other = literals.get(at);
      if (other != Literals.NONE) {
        satisfiable |= other == negate(literal) || values[other] == Trail.TRUE;
      } else if (satisfiable) {
        satisfiable = false;
      } else {
        return true;
      }
    }
    return false;
  }
}
