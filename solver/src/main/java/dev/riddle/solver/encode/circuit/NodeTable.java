package dev.riddle.solver.encode.circuit;

import dev.riddle.solver.cnf.IntList;
import java.util.Arrays;

/** The nodes of a circuit in primitive arrays, with equal gates stored once. */
final class NodeTable {
  /** Each node is its gate followed by its operands. */
  private final IntList words = new IntList();

  private final IntList starts = new IntList();
  private int[] slots = new int[64];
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
    int slot = slotOf(candidate);
    if (slots[slot] != 0) {
      starts.removeLast();
      words.truncate(starts.get(candidate));
      return slots[slot];
    }
    slots[slot] = candidate;
    if (++gatesInSlots > slots.length / 4 * 3) {
      grow();
    }
    return candidate;
  }

  private int slotOf(int node) {
    int[] all = words.backingArray();
    int from = starts.get(node);
    int to = starts.get(node + 1);
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash + all[i]) * 0x9E3779B1;
      hash ^= hash >>> 15;
    }
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      int other = slots[slot];
      if (other == 0
          || Arrays.equals(all, from, to, all, starts.get(other), starts.get(other + 1))) {
        return slot;
      }
    }
  }

  private void grow() {
    int[] old = slots;
    slots = new int[old.length * 2];
    for (int node : old) {
      if (node != 0) {
        slots[slotOf(node)] = node;
      }
    }
  }
}
