package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.negate;
import static dev.riddle.solver.cdcl.Literals.positive;

import dev.riddle.solver.budget.Budget;
import java.util.BitSet;
import java.util.List;

/**
 * Bounded variable elimination (Eén and Biere, 2005): replaces a variable's clauses by their
 * resolvents if those are hardly more. It removes most variables of a circuit, and no other
 * simplification pays as well. The allowed growth rises each time that nothing more fits
 * (Nabeshima, Iwanuma and Inoue, 2015).
 */
final class Eliminator {
  private static final int MAX_GROWTH = 16;
  private static final int MAX_OCCURRENCES = 200;

  private final Formula formula;

  /** Variables that did not fit the allowed growth, and whose clauses have not changed since. */
  private final BitSet settled = new BitSet();

  private int growth;

  Eliminator(Formula formula) {
    this.formula = formula;
  }

  /** The formula must be clean: see {@link Rewriter}. Half of the effort may go to subsumption. */
  void run(long ticks, Budget budget) {
    Occurrences occurrences = new Occurrences(formula);
    Subsumer subsumer = new Subsumer(formula, occurrences);
    subsumer.run(new Effort(formula.counters, ticks / 2, budget));
    if (eliminateAll(occurrences, subsumer, new Effort(formula.counters, ticks, budget))) {
      growth = Math.min(MAX_GROWTH, Math.max(1, 2 * growth));
      settled.clear();
    }
    occurrences.close();
  }

  /** Returns whether every variable has been tried. */
  private boolean eliminateAll(Occurrences occurrences, Subsumer subsumer, Effort effort) {
    Resolvents resolvents = new Resolvents(formula);
    VariableHeap candidates = new VariableHeap();
    candidates.grow(formula.trail.capacity());
    for (int variable = 1; variable <= formula.trail.variableCount; variable++) {
      if (!settled.get(variable)) {
        schedule(variable, candidates, occurrences);
      }
    }
    while (!formula.isRefuted() && !effort.isSpent()) {
      while (!occurrences.changedVariables.isEmpty()) {
        schedule(occurrences.changedVariables.removeLast(), candidates, occurrences);
      }
      if (candidates.isEmpty()) {
        return true;
      }
      int variable = candidates.removeTop();
      settled.set(variable);
      if (formula.trail.isOpen(variable) && eliminate(variable, occurrences, resolvents, effort)) {
        subsumer.run(effort);
      }
    }
    return false;
  }

  /** The variables with the fewest resolvents go first. */
  private void schedule(int variable, VariableHeap candidates, Occurrences occurrences) {
    if (formula.trail.isOpen(variable) && !formula.frozen.get(variable)) {
      double with = occurrences.count(positive(variable));
      double against = occurrences.count(negate(positive(variable)));
      candidates.setScore(variable, -(with * against + with + against));
      candidates.add(variable);
      settled.clear(variable);
    }
  }

  private boolean eliminate(
      int variable, Occurrences occurrences, Resolvents resolvents, Effort effort) {
    int pivot = positive(variable);
    int most = Math.max(occurrences.count(pivot), occurrences.count(negate(pivot)));
    int fewest = Math.min(occurrences.count(pivot), occurrences.count(negate(pivot)));
    if (fewest > 0 && most > MAX_OCCURRENCES) {
      return false;
    }
    int[] with = occurrences.copyOf(pivot);
    int[] against = occurrences.copyOf(negate(pivot));
    if (!resolvents.collect(pivot, with, against, most + fewest + growth, effort)) {
      return false;
    }
    resolvents.addTo(occurrences);
    for (int[] side : List.of(with, against)) {
      for (int clause : side) {
        occurrences.setAside(clause);
      }
    }
    formula.removed.remove(variable);
    formula.counters.eliminated++;
    return true;
  }
}
