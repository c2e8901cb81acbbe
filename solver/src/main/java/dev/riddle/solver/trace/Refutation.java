package dev.riddle.solver.trace;

import dev.riddle.solver.cnf.Cnf;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A resolution proof of the empty clause. It cannot be made without passing its check. */
public final class Refutation {
  /** A clause of the proof. */
  public sealed interface Line {
    int[] literals();
  }

  /** A clause of the formula. */
  public record Input(TracedClause clause) implements Line {
    @Override
    public int[] literals() {
      return clause.literals();
    }
  }

  /** The resolvent of two earlier lines, which count from 0; the left one has {@code pivot}. */
  public record Resolvent(@Override int[] literals, int left, int right, int pivot)
      implements Line {
    public int variable() {
      return Math.abs(pivot);
    }
  }

  private final List<Line> lines;

  /** Throws {@link IllegalArgumentException} unless the lines refute the formula. */
  public Refutation(Cnf formula, List<Line> lines) {
    this.lines = List.copyOf(lines);
    for (int i = 0; i < lines.size(); i++) {
      if (!follows(formula, i)) {
        throw new IllegalArgumentException("line " + (i + 1) + " of a refutation does not follow");
      }
    }
    if (lines.isEmpty() || lines.get(lines.size() - 1).literals().length > 0) {
      throw new IllegalArgumentException("a refutation does not end in the empty clause");
    }
  }

  public List<Line> lines() {
    return lines;
  }

  public int inputCount() {
    return (int) lines.stream().filter(Input.class::isInstance).count();
  }

  public int resolutionCount() {
    return lines.size() - inputCount();
  }

  /** Uses plain sets, so as to share no code with what built the proof. */
  private boolean follows(Cnf formula, int index) {
    Set<Integer> claimed = setOf(lines.get(index).literals());
    if (lines.get(index) instanceof Input input) {
      return claimed.equals(setOf(formula.clause(input.clause().number() - 1)));
    }
    Resolvent step = (Resolvent) lines.get(index);
    if (step.left() >= index || step.right() >= index) {
      return false;
    }
    Set<Integer> left = setOf(lines.get(step.left()).literals());
    Set<Integer> right = setOf(lines.get(step.right()).literals());
    boolean clash = left.remove(step.pivot()) && right.remove(-step.pivot());
    left.addAll(right);
    return clash && claimed.equals(left);
  }

  private static Set<Integer> setOf(int[] literals) {
    return Arrays.stream(literals).boxed().collect(Collectors.toCollection(HashSet::new));
  }
}
