package dev.riddle.solver.trace;

import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.engine.SearchListener;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Listens to one search, keeps its trail, and passes on numbered steps. */
public final class Tracer implements SearchListener {
  private final ClauseIndex index;
  private final Trail trail = new Trail();
  private final LongPredicate wantsGraph;
  private final Consumer<Step> steps;
  private long stepCount;
  private long conflictCount;

  /** A conflict is passed on with the next event, when it is known what was learned from it. */
  private @Nullable TracedClause heldConflict;

  /** {@code wantsGraph} picks, by their numbers from 1, the conflicts whose graph is built. */
  public Tracer(Cnf input, LongPredicate wantsGraph, Consumer<Step> steps) {
    this.index = new ClauseIndex(input);
    this.wantsGraph = wantsGraph;
    this.steps = steps;
  }

  /** The state after the step that is being passed on. */
  Trail trail() {
    return trail;
  }

  @Override
  public void decide(int literal) {
    flush();
    assign(Step.Rule.DECIDE, literal, null);
  }

  @Override
  public void propagate(int literal, int[] reason) {
    flush();
    assign(Step.Rule.PROPAGATE, literal, index.find(reason));
  }

  @Override
  public void pure(int literal) {
    flush();
    assign(Step.Rule.PURE, literal, null);
  }

  @Override
  public void conflict(int[] clause) {
    flush();
    heldConflict = index.find(clause);
  }

  @Override
  public void learn(int[] clause) {
    TracedClause learned = index.addDerived(clause, TracedClause.Origin.LEARNED);
    releaseConflict(learned);
    emit(Step.Rule.LEARN, learned);
  }

  @Override
  public void backjump(int level) {
    flush();
    trail.undoAbove(level);
    emit(Step.Rule.BACKJUMP);
  }

  @Override
  public void backtrack(int literal) {
    flush();
    trail.undoAbove(trail.level() - 1);
    assign(Step.Rule.BACKTRACK, literal, null);
  }

  @Override
  public void restart() {
    flush();
    trail.undoAbove(0);
    emit(Step.Rule.RESTART);
  }

  @Override
  public void resolve(int[] left, int[] right, int[] resolvent) {
    flush();
    TracedClause leftParent = index.find(left);
    TracedClause rightParent = index.find(right);
    TracedClause derived = index.addDerived(resolvent, TracedClause.Origin.RESOLVENT);
    emit(Step.Rule.RESOLVE, derived, leftParent, rightParent);
  }

  @Override
  public void forget(int[] clause) {
    flush();
    emit(Step.Rule.FORGET, index.find(clause));
  }

  @Override
  public void fail() {
    flush();
    emit(Step.Rule.FAIL);
  }

  /** Passes on a conflict that is still held. Call it when the search has returned. */
  public void flush() {
    releaseConflict(null);
  }

  private void releaseConflict(@Nullable TracedClause learned) {
    TracedClause conflict = heldConflict;
    if (conflict != null) {
      heldConflict = null;
      ImplicationGraph graph =
          wantsGraph.test(++conflictCount)
              ? new ConflictAnalysis(trail, conflict).graph(conflictCount, learned)
              : null;
      List<TracedClause> clauses = learned == null ? List.of(conflict) : List.of(conflict, learned);
      emit(Step.Rule.CONFLICT, 0, clauses, graph);
    }
  }

  private void assign(Step.Rule rule, int literal, @Nullable TracedClause reason) {
    trail.push(literal, rule, reason);
    emit(rule, literal, reason == null ? List.of() : List.of(reason), null);
  }

  private void emit(Step.Rule rule, TracedClause... clauses) {
    emit(rule, 0, List.of(clauses), null);
  }

  private void emit(
      Step.Rule rule, int literal, List<TracedClause> clauses, @Nullable ImplicationGraph graph) {
    steps.accept(new Step(++stepCount, rule, literal, clauses, trail.level(), trail.size(), graph));
  }
}
