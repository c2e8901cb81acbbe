package dev.riddle.solver.trace;

import dev.riddle.solver.cnf.Cnf;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Applies traced steps to a state of its own, and fails on one that its rule does not allow. */
final class Replay implements Consumer<Step> {
  private final Cnf formula;
  private final List<Set<Integer>> clauses = new ArrayList<>();
  private final List<Integer> trail = new ArrayList<>();
  private final List<Integer> levelStarts = new ArrayList<>();
  private final Set<Step.Rule> seen = EnumSet.noneOf(Step.Rule.class);
  private boolean skipped;
  private Step.Rule previous = Step.Rule.RESTART;
  private Set<Integer> lastLearned = Set.of();

  /** The decisions that each true literal rests on, and those behind the last conflict. */
  private final Map<Integer, Set<Integer>> grounds = new HashMap<>();

  private Set<Integer> blamed = new HashSet<>();

  Replay(Cnf formula) {
    this.formula = formula;
    IntStream.range(0, formula.clauseCount()).forEach(i -> clauses.add(setOf(formula.clause(i))));
  }

  Set<Step.Rule> seen() {
    return seen;
  }

  @Override
  public void accept(Step step) {
    boolean legal = previous != Step.Rule.FAIL && apply(step);
    if (!legal || step.level() != levelStarts.size() || step.trailSize() != trail.size()) {
      throw new AssertionError("step " + step.number() + " is no legal " + step.rule());
    }
    previous = step.rule();
    seen.add(previous);
  }

  private boolean apply(Step step) {
    int literal = step.literal();
    boolean afterConflict = previous == Step.Rule.CONFLICT || skipped;
    skipped = afterConflict && step.rule() == Step.Rule.BACKJUMP;
    return switch (step.rule()) {
      case DECIDE -> levelStarts.add(trail.size()) && assign(literal, Set.of(literal));
      case PROPAGATE ->
          isKnown(step.clause())
              && notFalse(setOf(step.clause().literals()), trail).equals(List.of(literal))
              && assign(literal, groundsOf(step.clause(), literal));
      case PURE -> isPure(literal) && assign(literal, Set.of());
      case CONFLICT -> isKnown(step.clause()) && conflict(step.clause());
      case LEARN -> afterConflict && learn(setOf(step.clause().literals()));
      case BACKJUMP ->
          undoAbove(step.level()) && (skipped ? trail.containsAll(blamed) : assertsLearned());
      case BACKTRACK -> afterConflict && backtrack(literal);
      case RESTART -> levelStarts.isEmpty() || undoAbove(0);
      case FORGET -> forget(step.clause());
      case RESOLVE -> resolve(step.clause(), step.clauses().get(1), step.clauses().get(2));
      case FAIL -> afterConflict && levelStarts.isEmpty();
    };
  }

  private boolean conflict(TracedClause clause) {
    blamed = groundsOf(clause, 0);
    return notFalse(setOf(clause.literals()), trail).isEmpty();
  }

  private boolean assertsLearned() {
    return previous == Step.Rule.LEARN && notFalse(lastLearned, trail).size() == 1;
  }

  private Set<Integer> groundsOf(TracedClause clause, int implied) {
    Set<Integer> decisions = new HashSet<>();
    for (int literal : clause.literals()) {
      if (literal != implied) {
        decisions.addAll(grounds.getOrDefault(-literal, Set.of()));
      }
    }
    return decisions;
  }

  private boolean assign(int literal, Set<Integer> decisions) {
    grounds.put(literal, decisions);
    return !trail.contains(literal) && !trail.contains(-literal) && trail.add(literal);
  }

  private boolean isKnown(TracedClause clause) {
    Set<Integer> literals = setOf(clause.literals());
    boolean rightlyNumbered =
        clause.origin() != TracedClause.Origin.INPUT
            || literals.equals(setOf(formula.clause(clause.number() - 1)));
    return rightlyNumbered && clauses.contains(literals);
  }

  private boolean isPure(int literal) {
    return clauses.stream()
        .filter(clause -> clause.contains(-literal))
        .allMatch(
            clause -> clause.stream().anyMatch(l -> trail.contains(l) || clause.contains(-l)));
  }

  private boolean backtrack(int literal) {
    int level = levelStarts.size();
    blamed.remove(-literal);
    return level > 0
        && trail.get(levelStarts.get(level - 1)) == -literal
        && undoAbove(level - 1)
        && assign(literal, blamed);
  }

  private boolean undoAbove(int level) {
    if (level >= levelStarts.size()) {
      return false;
    }
    trail.subList(levelStarts.get(level), trail.size()).clear();
    levelStarts.subList(level, levelStarts.size()).clear();
    return true;
  }

  private boolean learn(Set<Integer> clause) {
    lastLearned = clause;
    return followsByPropagation(clause) && clauses.add(clause);
  }

  /** Assumes the facts of level 0 and the opposite of the clause, and looks for a conflict. */
  private boolean followsByPropagation(Set<Integer> clause) {
    Set<Integer> assumed = new HashSet<>(trail.subList(0, levelStarts.get(0)));
    clause.forEach(literal -> assumed.add(-literal));
    for (int size = -1; size != assumed.size(); ) {
      size = assumed.size();
      for (Set<Integer> other : clauses) {
        List<Integer> rest = notFalse(other, assumed);
        if (rest.isEmpty()) {
          return true;
        }
        if (rest.size() == 1) {
          assumed.add(rest.get(0));
        }
      }
    }
    return false;
  }

  private boolean forget(TracedClause clause) {
    Set<Integer> literals = setOf(clause.literals());
    return clauses.remove(literals)
        && (clause.origin() != TracedClause.Origin.INPUT
            || clauses.stream().anyMatch(literals::containsAll));
  }

  private boolean resolve(TracedClause resolvent, TracedClause left, TracedClause right) {
    Set<Integer> union = setOf(left.literals());
    union.addAll(setOf(right.literals()));
    List<Integer> clashing = union.stream().filter(literal -> union.contains(-literal)).toList();
    clashing.forEach(union::remove);
    return clashing.size() == 2 && union.equals(setOf(resolvent.literals())) && clauses.add(union);
  }

  private static List<Integer> notFalse(Set<Integer> clause, Collection<Integer> trueLiterals) {
    List<Integer> rest = new ArrayList<>();
    for (int literal : clause) {
      if (!trueLiterals.contains(-literal)) {
        rest.add(literal);
      }
    }
    return rest;
  }

  static Set<Integer> setOf(int[] literals) {
    return Arrays.stream(literals).boxed().collect(Collectors.toCollection(HashSet::new));
  }
}
