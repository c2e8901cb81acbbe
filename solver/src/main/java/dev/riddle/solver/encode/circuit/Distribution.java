package dev.riddle.solver.encode.circuit;

import dev.riddle.solver.cnf.IntList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The textbook CNF with no new variables: push negations inward, then multiply out. */
final class Distribution {
  /** The disjuncts of the current clause that are still to be taken apart. */
  private record Agenda(int signal, @Nullable Agenda rest) {}

  private final Circuit circuit;
  private final Demand demand;
  private final Map<Integer, BigInteger> clauseCounts = new HashMap<>();
  private final IntList path = new IntList();
  private final SignalSet onPath = new SignalSet();

  Distribution(Circuit circuit, Demand demand) {
    this.circuit = circuit;
    this.demand = demand;
  }

  void require(int signal) {
    SizeCheck.refuseIfTooLarge(
        circuit.budget(),
        "`distribute`",
        clauseCount(signal),
        () -> "`tseitin` grows only with the formula");
    expand(new Agenda(signal, null));
  }

  private boolean isLeaf(int signal) {
    return switch (circuit.gate(signal)) {
      case CONSTANT, INPUT, CONDITION -> true;
      case AND, XOR, CHOICE, MAJORITY -> circuit.isAtom(signal);
    };
  }

  private BigInteger clauseCount(int signal) {
    if (isLeaf(signal)) {
      return BigInteger.ONE;
    }
    BigInteger total = clauseCounts.get(signal);
    if (total == null) {
      total = BigInteger.ZERO;
      for (int[] clause : circuit.clausesOf(signal)) {
        BigInteger product = BigInteger.ONE;
        for (int operand : clause) {
          product = product.multiply(clauseCount(operand)).min(SizeCheck.COUNTLESS);
        }
        total = total.add(product);
      }
      clauseCounts.put(signal, total);
    }
    return total;
  }

  private void expand(@Nullable Agenda agenda) {
    circuit.budget().check();
    int depth = path.size();
    takeApart(agenda);
    while (path.size() > depth) {
      onPath.remove(path.removeLast());
    }
  }

  private void takeApart(@Nullable Agenda start) {
    for (Agenda agenda = start; agenda != null; agenda = agenda.rest()) {
      int signal = agenda.signal();
      if (onPath.contains(-signal)) {
        return; // A tautology.
      }
      if (!onPath.add(signal)) {
        continue;
      }
      path.add(signal);
      if (!isLeaf(signal)) {
        for (int[] clause : circuit.clausesOf(signal)) {
          expand(prepend(clause, agenda.rest()));
        }
        return;
      }
    }
    writeClause();
  }

  private static @Nullable Agenda prepend(int[] signals, @Nullable Agenda rest) {
    Agenda agenda = rest;
    for (int i = signals.length - 1; i >= 0; i--) {
      agenda = new Agenda(signals[i], agenda);
    }
    return agenda;
  }

  private void writeClause() {
    int[] leaves = Arrays.stream(path.toArray()).filter(this::isLeaf).toArray();
    if (leaves.length == 1) {
      demand.require(leaves[0]);
    } else {
      demand.clause(leaves);
    }
  }
}
