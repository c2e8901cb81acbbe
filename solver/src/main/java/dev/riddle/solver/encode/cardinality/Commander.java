package dev.riddle.solver.encode.cardinality;

import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.encode.circuit.GuardedSink;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * At most one: groups of three, each with a commander that is true when one of its group is, and at
 * most one commander (Klieber and Kwon, 2007).
 */
public final class Commander implements CardinalityEncoding {
  private static final int GROUP = 3;

  @Override
  public void atMost(int k, int[] literals, GuardedSink out) {
    if (literals.length <= GROUP + 1) {
      Pairwise.atMostOne(literals, out);
      return;
    }
    IntList commanders = new IntList();
    for (int from = 0; from < literals.length; from += GROUP) {
      int[] group = Arrays.copyOfRange(literals, from, Math.min(literals.length, from + GROUP));
      commanders.add(group.length == 1 ? group[0] : commanderOf(group, out));
    }
    atMost(k, commanders.toArray(), out);
  }

  private static int commanderOf(int[] group, GuardedSink out) {
    int commander = out.newVariable();
    Pairwise.atMostOne(group, out);
    for (int literal : group) {
      out.addClause(-literal, commander);
    }
    int[] someMember = Arrays.copyOf(group, group.length + 1);
    someMember[group.length] = -commander;
    out.addClause(someMember);
    return commander;
  }

  @Override
  public BigInteger clauseCount(int k, int n) {
    return BigInteger.valueOf(7L * n / 2);
  }
}
