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

  /** What the last conflict shows about the decisions, for a backtrack or a failure to use. */
  private int refutedDecisions = -1;

  private boolean failed;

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
    return failed
        ? Optional.of(new Refutation(formula, log.trimmedTo(refutedDecisions)))
        : Optional.empty();
  }

  private void follow(Step step) {
    switch (step.rule()) {
      case PROPAGATE -> imply(step, lineOf(step.clause()));
      case BACKTRACK -> imply(step, refutedDecisions);
      case DECIDE -> reasons.remove(step.literal());
      case CONFLICT -> noteConflict(step);
      case RESOLVE -> derived.add(resolve(step.clauses().get(1), step.clauses().get(2)));
      case FAIL -> failed = true;
      case PURE, LEARN, BACKJUMP, RESTART, FORGET -> {}
    }
  }

  /** On level 0 the reason is made a unit clause at once, so that later steps share the work. */
  private void imply(Step step, int reason) {
    int literal = step.literal();
    reasons.put(literal, step.level() == 0 ? resolveDownTo(reason, literal) : reason);
  }

  private void noteConflict(Step step) {
    int falseClause = lineOf(step.clause());
    if (step.clauses().size() > 1) {
      derived.add(resolveDownTo(falseClause, step.clauses().get(1).literals()));
    } else {
      refutedDecisions = resolveDownTo(falseClause);
    }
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

  /** Resolves away, latest first, each false literal that has a reason and is not to be kept. */
  private int resolveDownTo(int start, int... kept) {
    int line = start;
    while (true) {
      int[] rest =
          Arrays.stream(log.literals(line))
              .filter(literal -> !Clauses.contains(kept, literal))
              .toArray();
      Optional<Trail.Entry> next =
          tracer.trail().latest(rest, entry -> reasons.containsKey(entry.literal()));
      if (next.isEmpty()) {
        return line;
      }
      int pivot = next.get().literal();
      int reason = Objects.requireNonNull(reasons.get(pivot));
      // A reason without its literal is false already, and stronger than the resolvent would be.
      line =
          Clauses.contains(log.literals(reason), pivot) ? log.resolve(reason, line, pivot) : reason;
    }
  }
}
