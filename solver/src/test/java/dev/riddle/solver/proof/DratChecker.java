package dev.riddle.solver.proof;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Checks the text of a DRAT proof, and shares no code with the solver. It is stricter than the
 * format: a deleted clause must be present, and is gone even if it is a unit.
 */
public final class DratChecker {
  private final Map<List<Integer>, Integer> copies = new HashMap<>();
  private final Map<Integer, Set<List<Integer>>> clausesWith = new HashMap<>();
  private final Set<List<Integer>> shortClauses = new LinkedHashSet<>();

  /** Adds a clause of the formula. */
  public void assume(int... literals) {
    List<Integer> clause = normal(Arrays.stream(literals));
    copies.merge(clause, 1, Integer::sum);
    for (int literal : clause) {
      clausesWith.computeIfAbsent(literal, key -> new LinkedHashSet<>()).add(clause);
    }
    if (clause.size() < 2) {
      shortClauses.add(clause);
    }
  }

  /** Returns the first line that is not a legal step, if there is one. */
  public Optional<String> check(String proof) {
    return proof.lines().filter(line -> !apply(line)).findFirst();
  }

  public boolean hasEmptyClause() {
    return copies.containsKey(List.<Integer>of());
  }

  private boolean apply(String line) {
    boolean deletes = line.startsWith("d ");
    int[] numbers =
        Arrays.stream(line.substring(deletes ? 2 : 0).split(" ", -1))
            .mapToInt(Integer::parseInt)
            .toArray();
    int[] literals = Arrays.copyOf(numbers, numbers.length - 1);
    if (numbers[literals.length] != 0) {
      return false;
    }
    if (deletes) {
      return delete(normal(Arrays.stream(literals)));
    }
    boolean follows = propagatesToConflict(literals) || (literals.length > 0 && isRat(literals));
    if (follows) {
      assume(literals);
    }
    return follows;
  }

  /** Whether every resolvent on the first literal follows by unit propagation. */
  private boolean isRat(int[] literals) {
    int clash = -literals[0];
    for (List<Integer> other : clausesWith.getOrDefault(clash, Set.of())) {
      IntStream rest = other.stream().mapToInt(Integer::intValue).filter(each -> each != clash);
      if (!propagatesToConflict(IntStream.concat(Arrays.stream(literals), rest).toArray())) {
        return false;
      }
    }
    return true;
  }

  private static List<Integer> normal(IntStream literals) {
    return literals.distinct().sorted().boxed().toList();
  }

  private boolean delete(List<Integer> clause) {
    if (!copies.containsKey(clause)) {
      return false;
    }
    if (copies.merge(clause, -1, Integer::sum) == 0) {
      copies.remove(clause);
      shortClauses.remove(clause);
      clause.forEach(literal -> clausesWith.get(literal).remove(clause));
    }
    return true;
  }

  private boolean propagatesToConflict(int[] falseLiterals) {
    Set<Integer> assigned = new HashSet<>();
    Deque<Integer> pending = new ArrayDeque<>();
    Arrays.stream(falseLiterals).forEach(literal -> pending.add(-literal));
    shortClauses.forEach(pending::addAll);
    while (!pending.isEmpty()) {
      int literal = pending.remove();
      if (assigned.contains(-literal)) {
        return true;
      }
      if (assigned.add(literal)) {
        for (List<Integer> clause : clausesWith.getOrDefault(-literal, Set.of())) {
          implied(clause, assigned).ifPresent(pending::add);
        }
      }
    }
    return hasEmptyClause();
  }

  /** The one literal that is not false; or any, if all are false, to make the conflict show. */
  private static OptionalInt implied(List<Integer> clause, Set<Integer> assigned) {
    int remaining = 0;
    for (int literal : clause) {
      if (!assigned.contains(-literal)) {
        if (remaining != 0) {
          return OptionalInt.empty();
        }
        remaining = literal;
      }
    }
    return OptionalInt.of(remaining == 0 ? clause.get(0) : remaining);
  }
}
