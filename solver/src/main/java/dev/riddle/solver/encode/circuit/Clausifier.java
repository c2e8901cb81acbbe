package dev.riddle.solver.encode.circuit;

import dev.riddle.solver.cnf.ClauseSink;
import dev.riddle.solver.cnf.IntList;

/**
 * Gives signals their literals and writes each gate's definition once. Definitions always hold, and
 * wait in a queue until {@link #flush}, so that long carry chains need no recursion.
 */
public final class Clausifier {
  private final Circuit circuit;
  private final ClauseSink sink;
  private final Demand always;
  private final IntList variables = new IntList();
  private final SignalSet needed = new SignalSet();
  private final SignalSet defined = new SignalSet();
  private final SignalSet expanded = new SignalSet();
  private final SignalSet established = new SignalSet();

  /** Pairs of a signal whose literal must imply it, and the account that asked. */
  private final IntList pending = new IntList();

  private int nextPending;
  private int account;
  private long definitionCount;
  private FormulaEncoding encoding = FormulaEncoding.COMPACT;

  public Clausifier(Circuit circuit, ClauseSink sink) {
    this.circuit = circuit;
    this.sink = sink;
    this.always = new Demand(this, new GuardedSink(sink));
  }

  public Circuit circuit() {
    return circuit;
  }

  public void useEncoding(FormulaEncoding next) {
    encoding = next;
  }

  /** The caller's label for what is being written; a queued definition keeps that of its user. */
  public int account() {
    return account;
  }

  public void useAccount(int next) {
    account = next;
  }

  /** How many gate definitions have been written. */
  public long definitionCount() {
    return definitionCount;
  }

  /** The signal of a new variable. */
  public int newInput() {
    int input = circuit.input();
    literal(input);
    return input;
  }

  /** Where to state what holds unconditionally. */
  public Demand always() {
    return always;
  }

  /** Where to state what holds unless one of these literals is true. */
  public Demand unless(int... literals) {
    return new Demand(this, new GuardedSink(sink, literals));
  }

  /** A literal that is true only if the signal is, and can be true whenever the signal is. */
  public int implying(int signal) {
    Gate gate = circuit.gate(signal);
    if (gate != Gate.INPUT && gate != Gate.CONSTANT && needed.add(signal)) {
      pending.add(signal);
      pending.add(account);
    }
    return literal(signal);
  }

  /** A literal that is true whenever the signal is. */
  public int impliedBy(int signal) {
    return -implying(-signal);
  }

  public int equivalentTo(int signal) {
    implying(-signal);
    return implying(signal);
  }

  /** Writes the queued definitions. If the budget interrupts one, the next call writes it again. */
  public void flush() {
    int caller = account;
    for (; nextPending < pending.size(); nextPending += 2) {
      account = pending.get(nextPending + 1);
      define(pending.get(nextPending));
    }
    pending.clear();
    nextPending = 0;
    account = caller;
  }

  private void define(int signal) {
    if (circuit.gate(signal) == Gate.CONDITION) {
      circuit.conditionOf(signal).enforce(signal > 0, unless(-literal(signal)));
      return;
    }
    int[][] clauses = circuit.clausesOf(signal);
    for (int[] clause : clauses) {
      for (int operand : clause) {
        implying(operand);
      }
    }
    writeImplication(signal, clauses);
    if (encoding != FormulaEncoding.POLARITY) {
      writeImplication(-signal, circuit.clausesOf(-signal));
    }
  }

  private void writeImplication(int signal, int[][] clauses) {
    if (defined.contains(signal)) {
      return;
    }
    for (int[] clause : clauses) {
      int[] literals = new int[clause.length + 1];
      literals[0] = -literal(signal);
      for (int i = 0; i < clause.length; i++) {
        literals[i + 1] = literal(clause[i]);
      }
      sink.addClause(literals);
    }
    defined.add(signal);
    definitionCount++;
  }

  private int literal(int signal) {
    if (Circuit.isConstant(signal)) {
      return signal > 0 ? GuardedSink.TRUE : GuardedSink.FALSE;
    }
    int node = Math.abs(signal);
    while (variables.size() <= node) {
      variables.add(0);
    }
    if (variables.get(node) == 0) {
      variables.set(node, sink.newVariable());
    }
    return signal > 0 ? variables.get(node) : -variables.get(node);
  }

  FormulaEncoding encoding() {
    return encoding;
  }

  /** Whether writing the signal out in place would be the first time that it is written. */
  boolean isUnwritten(int signal) {
    return circuit.gate(signal) != Gate.INPUT
        && !needed.contains(signal)
        && !expanded.contains(signal);
  }

  void markExpanded(int signal) {
    expanded.add(signal);
  }

  /** The gates that have been written out as unconditionally true. */
  SignalSet established() {
    return established;
  }
}
