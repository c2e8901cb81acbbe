package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.negate;
import static dev.riddle.solver.cdcl.Literals.variable;

import dev.riddle.solver.cnf.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Shortens a clause by making its literals false one by one: if propagation finishes the job early,
 * the rest were not needed (Piette, Hamadi and Saïs, 2008). It pays most on the learned clauses
 * that stay long (Luo and others, 2017). Frequent literals go first, so that clauses share
 * decisions.
 */
final class Vivifier {
  private record Candidate(int clause, int[] ranks) {}

  private final Formula formula;
  private final Trail trail;
  private final Arena arena;
  private final Propagator propagator;
  private final DecisionTracer tracer;
  private final IntList literalsByRank = new IntList();
  private final IntList shortened = new IntList();

  Vivifier(Formula formula) {
    this.formula = formula;
    trail = formula.trail;
    arena = formula.arena;
    propagator = new Propagator(formula);
    tracer = new DecisionTracer(formula);
  }

  void vivifyLearned(int leastGlue, int mostGlue, Effort effort) {
    vivifyAll(
        clause ->
            arena.has(clause, Arena.LEARNED)
                && arena.glue(clause) >= leastGlue
                && arena.glue(clause) <= mostGlue,
        effort);
  }

  void vivifyOriginal(Effort effort) {
    vivifyAll(clause -> !arena.has(clause, Arena.LEARNED), effort);
  }

  private void vivifyAll(IntPredicate wanted, Effort effort) {
    for (Candidate candidate : schedule(select(wanted))) {
      if (formula.isRefuted() || effort.isSpent()) {
        break;
      }
      arena.set(candidate.clause, Arena.VIVIFIED);
      vivify(candidate);
    }
    trail.backtrack(0);
  }

  /** The clauses that have not had their turn. Once most have had it, all get another. */
  private IntList select(IntPredicate wanted) {
    IntList fresh = new IntList();
    IntList done = new IntList();
    for (int clause = Arena.FIRST; clause < arena.end; clause = arena.next(clause)) {
      if (!arena.has(clause, Arena.GARBAGE) && wanted.test(clause)) {
        (arena.has(clause, Arena.VIVIFIED) ? done : fresh).add(clause);
      }
    }
    if (fresh.size() < done.size() / 10) {
      for (int i = 0; i < done.size(); i++) {
        arena.clear(done.get(i), Arena.VIVIFIED);
      }
    }
    return fresh;
  }

  private List<Candidate> schedule(IntList clauses) {
    int[] ranks = rankLiterals(clauses);
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < clauses.size(); i++) {
      int clause = clauses.get(i);
      int[] sorted = new int[arena.size(clause)];
      for (int k = 0; k < sorted.length; k++) {
        sorted[k] = ranks[arena.data[clause + k]];
      }
      Arrays.sort(sorted);
      candidates.add(new Candidate(clause, sorted));
    }
    candidates.sort((first, second) -> Arrays.compare(first.ranks, second.ranks));
    return candidates;
  }

  /** Rank 0 is the literal in the most clauses. */
  private int[] rankLiterals(IntList clauses) {
    long[] absences = new long[formula.literalLimit()];
    literalsByRank.clear();
    for (int i = 0; i < clauses.size(); i++) {
      int clause = clauses.get(i);
      for (int at = clause; at < clause + arena.size(clause); at++) {
        int literal = arena.data[at];
        if (absences[literal] == 0) {
          literalsByRank.add(literal);
          absences[literal] = clauses.size() + 1L;
        }
        absences[literal]--;
      }
    }
    new KeySorter().sort(literalsByRank, absences);
    int[] ranks = new int[absences.length];
    for (int rank = 0; rank < literalsByRank.size(); rank++) {
      ranks[literalsByRank.get(rank)] = rank;
    }
    return ranks;
  }

  private void vivify(Candidate candidate) {
    int level = 0;
    for (int rank : candidate.ranks) {
      int literal = literalsByRank.get(rank);
      if (trail.values[literal] == Trail.FALSE && trail.levelOf(literal) <= level) {
        continue;
      }
      if (level < trail.level && trail.decision(level + 1) == negate(literal)) {
        level++;
        continue;
      }
      trail.backtrack(level++);
      if (trail.values[literal] == Trail.TRUE) {
        concludeFromTrue(candidate.clause, literal);
        return;
      }
      trail.decide(negate(literal));
      int conflict = propagator.propagate();
      if (conflict != Propagator.NO_CONFLICT) {
        concludeFromConflict(candidate.clause, conflict);
        return;
      }
    }
  }

  private void concludeFromTrue(int clause, int literal) {
    if (trail.levelOf(literal) == 0) {
      return;
    }
    shortened.clear();
    shortened.add(literal);
    negateInto(tracer.decisionsBehind(literal));
    if (shortened.size() < arena.size(clause)) {
      shorten(clause);
    } else if (arena.has(clause, Arena.LEARNED) && trail.reasons[variable(literal)] != clause) {
      formula.unwatch(clause);
      formula.delete(clause);
    }
  }

  private void concludeFromConflict(int clause, int conflict) {
    shortened.clear();
    negateInto(tracer.decisionsBehindClause(conflict));
    trail.backtrack(0);
    if (shortened.size() < arena.size(clause)) {
      shorten(clause);
    }
  }

  private void negateInto(IntList decisions) {
    for (int i = 0; i < decisions.size(); i++) {
      shortened.add(negate(decisions.get(i)));
    }
  }

  private void shorten(int clause) {
    formula.counters.vivified++;
    trail.backtrack(0);
    formula.unwatch(clause);
    if (shortened.size() > 2) {
      formula.replace(clause, shortened);
      formula.watch(clause);
      return;
    }
    if (shortened.size() == 2) {
      formula.learn(shortened.backingArray(), 2, 1);
    } else {
      formula.learnShort(shortened);
    }
    formula.delete(clause);
    propagator.propagateAtRoot();
  }
}
