package dev.riddle.solver.encode.circuit;

import dev.riddle.solver.cnf.IntList;
import java.util.Arrays;

/** The nodes of a circuit in primitive arrays, with equal gates stored once. */
final class NodeTable {
  /** Each node is its gate followed by its operands. */
  private final IntList words = new IntList();

  private final IntList starts = new IntList();

  /** A gate's hash above its number, so that a probe seldom has to read the gate. */
  private long[] slots = new long[64];

  private int gatesInSlots;

  NodeTable() {
    starts.add(0);
    starts.add(0);
  }

  int count() {
    return starts.size() - 2;
  }

  /** One for each node's output, and one for each of its operands. */
  int wireCount() {
    return words.size();
  }

  Gate gate(int node) {
    return Gate.of(words.get(starts.get(node)));
  }

  int operand(int node, int index) {
    return words.get(starts.get(node) + 1 + index);
  }

  int[] operands(int node) {
    return Arrays.copyOfRange(words.backingArray(), starts.get(node) + 1, starts.get(node + 1));
  }

  /** Adds a node that is equal to no other. */
  int append(Gate gate, int... operands) {
    words.add(gate.ordinal());
    words.addAll(operands);
    starts.add(words.size());
    return count();
  }

  /** Finds or adds a gate. */
  int intern(Gate gate, int... operands) {
    int candidate = append(gate, operands);
    int hash = hashOf(candidate);
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int other = (int) slots[slot];
      if (hashIn(slots[slot]) == hash && areEqual(candidate, other)) {
        starts.removeLast();
        words.truncate(starts.get(candidate));
        return other;
      }
    }
    slots[slot] = (long) hash << Integer.SIZE | candidate;
    if (++gatesInSlots > slots.length / 4 * 3) {
      grow();
    }
    return candidate;
  }

  private static int hashIn(long entry) {
    return (int) (entry >> Integer.SIZE);
  }

  private int hashOf(int node) {
    int hash = 0;
    for (int i = starts.get(node); i < starts.get(node + 1); i++) {
      hash = (hash + words.get(i)) * 0x9E3779B1;
      hash ^= hash >>> 15;
    }
    return hash;
  }

  private boolean areEqual(int node, int other) {
    int[] all = words.backingArray();
    return Arrays.equals(
        all, starts.get(node), starts.get(node + 1), all, starts.get(other), starts.get(other + 1));
  }

  private void grow() {
    long[] old = slots;
    slots = new long[old.length * 2];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = hashIn(entry) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }
}
