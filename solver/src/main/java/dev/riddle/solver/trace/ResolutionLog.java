package dev.riddle.solver.trace;

import dev.riddle.solver.batch.Clauses;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Every clause that a refutation in the making has touched, each only once, by its index. */
final class ResolutionLog {
  private final List<Refutation.Line> lines = new ArrayList<>();
  private final Map<IntBuffer, Integer> indices = new HashMap<>();
  private final Budget budget;
  private long resolutions;

  ResolutionLog(Budget budget) {
    this.budget = budget;
  }

  int[] literals(int line) {
    return lines.get(line).literals();
  }

  int input(TracedClause clause) {
    return add(new Refutation.Input(clause));
  }

  /** {@code left} has the literal {@code pivot}, and {@code right} its negation. */
  int resolve(int left, int right, int pivot) {
    long allowed = budget.limit(Limit.REFUTATION_STEPS);
    if (++resolutions > allowed) {
      throw new LimitExceededException(
          Limit.REFUTATION_STEPS,
          allowed,
          "a refutation of this input needs more resolution steps");
    }
    int[] resolvent = Clauses.resolve(literals(left), literals(right), Math.abs(pivot));
    return add(new Refutation.Resolvent(resolvent, left, right, pivot));
  }

  private int add(Refutation.Line line) {
    Integer known = indices.putIfAbsent(ClauseIndex.key(line.literals()), lines.size());
    if (known != null) {
      return known;
    }
    lines.add(line);
    return lines.size() - 1;
  }

  /** The lines that {@code last} rests on, and itself, numbered afresh. */
  List<Refutation.Line> trimmedTo(int last) {
    BitSet needed = new BitSet();
    needed.set(last);
    for (int line = last; line >= 0; line = needed.previousSetBit(line - 1)) {
      if (lines.get(line) instanceof Refutation.Resolvent step) {
        needed.set(step.left());
        needed.set(step.right());
      }
    }
    List<Refutation.Line> kept = new ArrayList<>();
    int[] newIndex = new int[last + 1];
    for (int line : needed.stream().toArray()) {
      newIndex[line] = kept.size();
      kept.add(
          lines.get(line) instanceof Refutation.Resolvent step
              ? new Refutation.Resolvent(
                  step.literals(), newIndex[step.left()], newIndex[step.right()], step.pivot())
              : lines.get(line));
    }
    return kept;
  }
}
