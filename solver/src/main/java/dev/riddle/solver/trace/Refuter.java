package dev.riddle.solver.trace;

import dev.riddle.solver.batch.Clauses;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.cnf.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Turns the steps of a failed search into a resolution proof. A learned clause is derived from its
 * conflict and the reasons on the trail. In DPLL's tree, a conflict resolves to a clause that rules
 * out the decisions above it, and that clause is the reason of the backtrack that follows.
 */
public final class Refuter {
  private final Cnf formula;
  private final ResolutionLog log;
  private final Tracer tracer;

  // Both give lines of the log: by the number of a derived clause, and by a true literal.
  private final IntList derived = new IntList();
  private final Map<Integer, Integer> reasons = new HashMap<>();

  /** Literals of level 0 whose reason is not yet a unit clause. */
  private final IntList newFacts = new IntList();

  /** What the last conflict shows about the decisions, for a backtrack or a failure to use. */
  private int refutedDecisions = -1;

  private int emptyClause = -1;

  /** {@code observer} is told of each step too. */
  public Refuter(Cnf formula, Budget budget, Consumer<Step> observer) {
    this.formula = formula;
    this.log = new ResolutionLog(budget);
    this.tracer = new Tracer(formula, conflict -> false, observer.andThen(this::follow));
  }

  /** Give this to the search. */
  public Tracer tracer() {
    return tracer;
  }

  /** The trimmed and checked proof, if the search has failed. */
  public Optional<Refutation> refutation() {
    return emptyClause >= 0
        ? Optional.of(new Refutation(formula, log.trimmedTo(emptyClause)))
        : Optional.empty();
  }

  private void follow(Step step) {
    switch (step.rule()) {
      case PROPAGATE -> imply(step, lineOf(step.clause()));
      case BACKTRACK -> imply(step, refutedDecisions);
      case DECIDE -> reasons.remove(step.literal());
      case CONFLICT -> noteConflict(step);
      case RESOLVE -> derived.add(resolve(step.clauses().get(1), step.clauses().get(2)));
      case FAIL -> emptyClause = resolveAway(refutedDecisions, entry -> true);
      case PURE, LEARN, BACKJUMP, RESTART, FORGET -> {}
    }
  }

  private void imply(Step step, int reason) {
    reasons.put(step.literal(), reason);
    if (step.level() == 0) {
      newFacts.add(step.literal());
    }
  }

  private void noteConflict(Step step) {
    int falseClause = lineOf(step.clause());
    if (step.clauses().size() > 1) {
      deriveUnitsForFacts();
      int[] learned = step.clauses().get(1).literals();
      derived.add(resolveAway(falseClause, entry -> !Clauses.contains(learned, -entry.literal())));
    } else {
      // What holds on level 0 is resolved away once, after the last conflict.
      refutedDecisions = resolveAway(falseClause, entry -> entry.level() > 0);
    }
  }

  /** Learned clauses leave out what holds on level 0. With a unit clause, that takes one step. */
  private void deriveUnitsForFacts() {
    for (int fact : newFacts.toArray()) {
      reasons.put(fact, resolveAway(reasonOf(fact), entry -> entry.literal() != fact));
    }
    newFacts.clear();
  }

  private int reasonOf(int literal) {
    return Objects.requireNonNull(reasons.get(literal));
  }

  private int lineOf(TracedClause clause) {
    return clause.origin() == TracedClause.Origin.INPUT
        ? log.input(clause)
        : derived.get(clause.number() - 1);
  }

  private int resolve(TracedClause left, TracedClause right) {
    int pivot =
        Arrays.stream(left.literals())
            .filter(literal -> Clauses.contains(right.literals(), -literal))
            .findFirst()
            .orElseThrow();
    return log.resolve(lineOf(left), lineOf(right), pivot);
  }

  /** Resolves away, latest first, each literal that passes the test and has a reason. */
  private int resolveAway(int start, Predicate<Trail.Entry> unwanted) {
    Predicate<Trail.Entry> resolvable = unwanted.and(entry -> reasons.containsKey(entry.literal()));
    int line = start;
    while (true) {
      Optional<Trail.Entry> next = tracer.trail().latest(log.literals(line), resolvable);
      if (next.isEmpty()) {
        return line;
      }
      int pivot = next.get().literal();
      int reason = reasonOf(pivot);
      // After a needless backtrack the reason lacks its literal: it is false already, so it will
      // do.
      boolean hasPivot = Clauses.contains(log.literals(reason), pivot);
      line = hasPivot ? log.resolve(reason, line, pivot) : reason;
    }
  }
}
