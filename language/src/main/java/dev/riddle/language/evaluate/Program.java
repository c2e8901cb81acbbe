package dev.riddle.language.evaluate;

import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Node;
import dev.riddle.language.model.Nodes;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Word;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** Expressions laid out so that one pass computes each shared node once. It is immutable. */
final class Program {
  private final Node[] nodes;
  private final int[][] operands;
  private final int[] rootSlots;

  Program(List<? extends Node> roots) {
    nodes = Nodes.bottomUp(roots).toArray(new Node[0]);
    operands = new int[nodes.length][];
    IdentityHashMap<Node, Integer> slots = new IdentityHashMap<>(nodes.length);
    for (int slot = 0; slot < nodes.length; slot++) {
      slots.put(nodes[slot], slot);
      operands[slot] = slotsOf(Nodes.operands(nodes[slot]), slots);
    }
    rootSlots = slotsOf(roots, slots);
  }

  private static int[] slotsOf(List<? extends Node> wanted, IdentityHashMap<Node, Integer> slots) {
    int[] found = new int[wanted.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] = Objects.requireNonNull(slots.get(wanted.get(i)));
    }
    return found;
  }

  /** Where {@link #run} leaves the value of the root at this index. */
  int slotOfRoot(int index) {
    return rootSlots[index];
  }

  Registers run(Assignment assignment) {
    Registers values = new Registers(nodes.length);
    for (int slot = 0; slot < nodes.length; slot++) {
      Node node = nodes[slot];
      if (node instanceof Formula.Variable variable) {
        values.set(slot, assignment.isTrue(variable.unknown().id()));
      } else if (node instanceof Term.Variable variable) {
        load(values, slot, assignment, variable.unknown().id());
      } else if (node instanceof Word.Variable variable) {
        load(values, slot, assignment, variable.unknown().id());
      } else if (node instanceof Formula formula) {
        values.set(slot, FormulaMeaning.holds(formula, operands[slot], values));
      } else if (node instanceof Term term) {
        TermMeaning.compute(term, operands[slot], values, slot);
      } else {
        values.set(slot, WordMeaning.value((Word) node, operands[slot], values));
      }
    }
    return values;
  }

  private static void load(Registers values, int slot, Assignment assignment, int id) {
    if (assignment.fitsLong(id)) {
      values.set(slot, assignment.longValue(id));
    } else {
      values.set(slot, assignment.value(id));
    }
  }
}
