package dev.riddle.solver.encode.circuit;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Builds gates, folding constants and sharing equal ones. It writes no clauses. */
public final class Circuit {
  public static final int TRUE = 1;
  public static final int FALSE = -1;

  private static final int NODES_PER_POLL = 4096;

  private final NodeTable nodes = new NodeTable();
  private final List<Condition> conditions = new ArrayList<>();
  private final BitSet atoms = new BitSet();
  private Budget budget;
  private int requests;

  public Circuit(Budget budget) {
    this.budget = budget;
    nodes.append(Gate.CONSTANT);
  }

  public Budget budget() {
    return budget;
  }

  /** A circuit outlives one query, and each query brings its own budget. */
  public void useBudget(Budget next) {
    budget = next;
  }

  public static int constant(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static boolean isConstant(int signal) {
    return Math.abs(signal) == TRUE;
  }

  public static int[] negated(int[] signals) {
    int[] negated = new int[signals.length];
    for (int i = 0; i < signals.length; i++) {
      negated[i] = -signals[i];
    }
    return negated;
  }

  public int and(int... operands) {
    int[] sorted = operands.clone();
    Arrays.sort(sorted);
    int[] kept = new int[sorted.length];
    int size = 0;
    for (int signal : sorted) {
      if (signal == TRUE || (size > 0 && kept[size - 1] == signal)) {
        continue;
      }
      if (signal == FALSE || (signal > 0 && Arrays.binarySearch(kept, 0, size, -signal) >= 0)) {
        return FALSE;
      }
      kept[size++] = signal;
    }
    if (size <= 1) {
      return size == 0 ? TRUE : kept[0];
    }
    return intern(Gate.AND, size == kept.length ? kept : Arrays.copyOf(kept, size));
  }

  public int or(int... operands) {
    return -and(negated(operands));
  }

  public int xor(int a, int b) {
    int sign = (a < 0) == (b < 0) ? 1 : -1;
    int low = Math.min(Math.abs(a), Math.abs(b));
    int high = Math.max(Math.abs(a), Math.abs(b));
    if (low == high) {
      return sign * FALSE;
    }
    return sign * (low == TRUE ? -high : intern(Gate.XOR, low, high));
  }

  public int choice(int condition, int then, int otherwise) {
    if (condition < 0) {
      return choice(-condition, otherwise, then);
    }
    if (condition == TRUE || then == otherwise) {
      return then;
    }
    if (then < 0) {
      return -choice(condition, -then, -otherwise);
    }
    if (then == TRUE || then == condition) {
      return or(condition, otherwise);
    }
    if (otherwise == FALSE || otherwise == condition) {
      return and(condition, then);
    }
    if (otherwise == TRUE || otherwise == -condition) {
      return or(-condition, then);
    }
    return then == -otherwise
        ? xor(condition, otherwise)
        : intern(Gate.CHOICE, condition, then, otherwise);
  }

  /** True if two of the three are: the carry of a full adder. */
  public int majority(int a, int b, int c) {
    if (Math.abs(a) > Math.abs(b)) {
      return majority(b, a, c);
    }
    if (Math.abs(b) > Math.abs(c)) {
      return majority(a, c, b);
    }
    if (a == b || b == c) {
      return b;
    }
    if (a == -b || b == -c) {
      return a == -b ? c : a;
    }
    if (a < 0) {
      return -majority(-a, -b, -c);
    }
    return a == TRUE ? or(b, c) : intern(Gate.MAJORITY, a, b, c);
  }

  public int condition(Condition condition) {
    poll();
    conditions.add(condition);
    return nodes.append(Gate.CONDITION, conditions.size() - 1);
  }

  /** Marks a comparison's result, so that multiplying out stops there. Returns the signal. */
  public int asAtom(int signal) {
    atoms.set(Math.abs(signal));
    return signal;
  }

  int input() {
    poll();
    return nodes.append(Gate.INPUT);
  }

  boolean isAtom(int signal) {
    return atoms.get(Math.abs(signal));
  }

  Gate gate(int signal) {
    return nodes.gate(Math.abs(signal));
  }

  boolean isDisjunction(int signal) {
    return signal < 0 && gate(signal) == Gate.AND;
  }

  /** The conjuncts of an AND, or the disjuncts of a negated one. */
  int[] parts(int signal) {
    int[] operands = nodes.operands(Math.abs(signal));
    return signal > 0 ? operands : negated(operands);
  }

  Condition conditionOf(int signal) {
    return conditions.get(nodes.operand(Math.abs(signal), 0));
  }

  /** The clauses over a gate's operands that hold exactly when the signal is true. */
  int[][] clausesOf(int signal) {
    int[] parts = parts(signal);
    return switch (gate(signal)) {
      case AND -> signal > 0 ? unitClauses(parts) : new int[][] {parts};
      case XOR -> {
        int second = signal > 0 ? parts[1] : -parts[1];
        yield new int[][] {{parts[0], second}, {-parts[0], -second}};
      }
      case CHOICE -> {
        int condition = Math.abs(parts[0]);
        yield new int[][] {{-condition, parts[1]}, {condition, parts[2]}};
      }
      case MAJORITY ->
          new int[][] {{parts[0], parts[1]}, {parts[0], parts[2]}, {parts[1], parts[2]}};
      case CONSTANT, INPUT, CONDITION -> throw new IllegalArgumentException("not a gate");
    };
  }

  private static int[][] unitClauses(int[] signals) {
    int[][] clauses = new int[signals.length][];
    for (int i = 0; i < signals.length; i++) {
      clauses[i] = new int[] {signals[i]};
    }
    return clauses;
  }

  private int intern(Gate gate, int... operands) {
    poll();
    return nodes.intern(gate, operands);
  }

  private void poll() {
    if (++requests % NODES_PER_POLL != 0) {
      return;
    }
    budget.check();
    // The circuit can fill the heap before its first clause is written and counted.
    long allowed = budget.limit(Limit.WIRES);
    if (nodes.wireCount() > allowed) {
      throw new LimitExceededException(
          Limit.WIRES, allowed, "the model's circuit needs too many wires");
    }
  }
}
