package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.negate;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds clauses that define a variable as an AND or an if-then-else of others, which covers OR and
 * XOR too. Resolvents between its remaining clauses then follow from the rest, so far more
 * variables of a circuit are cheap to eliminate (Eén and Biere, 2005).
 */
final class Gates {
  private static final int MAX_TERNARIES = 40;
  private static final int NO_CLAUSE = 0;

  private final Arena arena;

  /** By literal, the binary clause that it shares with the output. */
  private final int[] binaryWith;

  Gates(Formula formula) {
    arena = formula.arena;
    binaryWith = new int[formula.literalLimit()];
  }

  /** Flags the clauses of a definition of the literal with {@link Arena#GATE}, if there is one. */
  boolean flagDefinition(int literal, int[] with, int[] against) {
    return flagAnd(literal, with, against)
        || flagAnd(negate(literal), against, with)
        || flagIfThenElse(literal, with, against);
  }

  /** The output implies each input, and one clause has the output and the negated inputs. */
  private boolean flagAnd(int output, int[] with, int[] against) {
    indexBinaries(negate(output), against, true);
    boolean found = false;
    for (int i = 0; i < with.length && !found; i++) {
      found = impliesAllInputs(output, with[i]);
      if (found) {
        flagAndClauses(output, with[i]);
      }
    }
    indexBinaries(negate(output), against, false);
    return found;
  }

  private void indexBinaries(int literal, int[] clauses, boolean present) {
    for (int clause : clauses) {
      if (arena.size(clause) == 2) {
        int other = arena.data[clause] ^ arena.data[clause + 1] ^ literal;
        binaryWith[other] = present ? clause : NO_CLAUSE;
      }
    }
  }

  private boolean impliesAllInputs(int output, int base) {
    for (int at = base; at < base + arena.size(base); at++) {
      if (arena.data[at] != output && binaryWith[negate(arena.data[at])] == NO_CLAUSE) {
        return false;
      }
    }
    return true;
  }

  private void flagAndClauses(int output, int base) {
    for (int at = base; at < base + arena.size(base); at++) {
      arena.set(arena.data[at] == output ? base : binaryWith[negate(arena.data[at])], Arena.GATE);
    }
  }

  /** A branch is (output, guard, value) with (not output, guard, not value). Two make a gate. */
  private boolean flagIfThenElse(int output, int[] with, int[] against) {
    if (with.length + against.length > MAX_TERNARIES) {
      return false;
    }
    List<Branch> branches = new ArrayList<>();
    for (int clause : with) {
      if (arena.size(clause) == 3) {
        int[] data = arena.data;
        int first = data[clause] == output ? data[clause + 1] : data[clause];
        int second = data[clause] ^ data[clause + 1] ^ data[clause + 2] ^ output ^ first;
        addBranch(branches, clause, first, second, against);
        addBranch(branches, clause, second, first, against);
      }
    }
    for (Branch then : branches) {
      for (Branch otherwise : branches) {
        if (then.guard == negate(otherwise.guard)) {
          flag(then);
          flag(otherwise);
          return true;
        }
      }
    }
    return false;
  }

  private record Branch(int guard, int with, int against) {}

  private void addBranch(List<Branch> branches, int clause, int guard, int value, int[] against) {
    for (int other : against) {
      if (arena.size(other) == 3 && has(other, guard) && has(other, negate(value))) {
        branches.add(new Branch(guard, clause, other));
        return;
      }
    }
  }

  private boolean has(int ternary, int literal) {
    int[] data = arena.data;
    return data[ternary] == literal || data[ternary + 1] == literal || data[ternary + 2] == literal;
  }

  private void flag(Branch branch) {
    arena.set(branch.with, Arena.GATE);
    arena.set(branch.against, Arena.GATE);
  }
}
