package dev.riddle.language.compile;

import dev.riddle.language.model.Owner;
import dev.riddle.language.source.Span;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import dev.riddle.solver.cnf.ClauseSink;
import dev.riddle.solver.encode.Encoding;
import dev.riddle.solver.encode.Kind;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Clausifier;

/** The sink of a compilation: it charges each clause to its owner and holds the size limits. */
final class Ledger implements ClauseSink {
  private static final int ITEMS_PER_POLL = 1024;

  private final ClauseSink target;
  private final Provenance provenance = new Provenance();
  private final Clausifier clausifier;
  private final Runnable afterPoll;
  private long mostVariables;
  private long mostClauses;
  private int items;

  /** {@code afterPoll} runs every so many clauses and variables. */
  Ledger(ClauseSink target, Budget budget, Runnable afterPoll) {
    this.target = target;
    this.afterPoll = afterPoll;
    this.clausifier = new Clausifier(new Circuit(budget), this);
    useBudget(budget);
  }

  Clausifier clausifier() {
    return clausifier;
  }

  Provenance provenance() {
    return provenance;
  }

  void useBudget(Budget budget) {
    clausifier.circuit().useBudget(budget);
    mostVariables = budget.limit(Limit.VARIABLES);
    mostClauses = budget.limit(Limit.CLAUSES);
  }

  void chargeTo(Owner owner) {
    clausifier.useAccount(provenance.openAccount(owner, null));
  }

  /** Charges the current owner from now on for a cardinality phrase. */
  void chargeToPhrase(Span phrase) {
    clausifier.useAccount(provenance.openAccount(currentOwner(), phrase));
  }

  Owner currentOwner() {
    return provenance.ownerOfAccount(clausifier.account());
  }

  void noteUse(Kind kind, Encoding encoding, boolean automatic) {
    provenance.noteUse(clausifier.account(), new Provenance.Use(kind, encoding, automatic));
  }

  @Override
  public int newVariable() {
    if (provenance.variableCount() >= mostVariables) {
      throw new LimitExceededException(
          Limit.VARIABLES, mostVariables, "the model needs too many variables");
    }
    poll();
    provenance.chargeVariable(clausifier.account());
    return target.newVariable();
  }

  @Override
  public void addClause(int[] literals, int length) {
    if (provenance.clauseCount() >= mostClauses) {
      throw new LimitExceededException(
          Limit.CLAUSES, mostClauses, "the model needs too many clauses");
    }
    poll();
    provenance.chargeClause(clausifier.account(), length);
    target.addClause(literals, length);
  }

  private void poll() {
    if (++items % ITEMS_PER_POLL == 0) {
      clausifier.circuit().budget().check();
      afterPoll.run();
    }
  }
}
