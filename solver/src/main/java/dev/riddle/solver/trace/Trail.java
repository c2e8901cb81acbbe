package dev.riddle.solver.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The true literals in the order in which a search set them. */
public final class Trail {
  /**
   * A true literal.
   *
   * @param guesses how many literals up to here were set by a decision or a backtrack
   */
  public record Entry(
      int literal,
      int position,
      int level,
      int guesses,
      Step.Rule rule,
      @Nullable TracedClause reason) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Map<Integer, Entry> byVariable = new HashMap<>();
  private int level;

  Trail() {}

  int size() {
    return entries.size();
  }

  int level() {
    return level;
  }

  /** The entry of a literal's variable, which must have a value. */
  Entry entryOf(int literal) {
    return Objects.requireNonNull(byVariable.get(Math.abs(literal)), "a literal has no value");
  }

  /** Of the clause's literals that pass the test, the entry of the one that was set last. */
  Optional<Entry> latest(int[] clause, Predicate<Entry> test) {
    return Arrays.stream(clause)
        .mapToObj(this::entryOf)
        .filter(test)
        .max(Comparator.comparingInt(Entry::position));
  }

  void push(int literal, Step.Rule rule, @Nullable TracedClause reason) {
    int guesses = entries.isEmpty() ? 0 : entries.get(size() - 1).guesses();
    if (rule == Step.Rule.DECIDE) {
      level++;
    }
    if (rule == Step.Rule.DECIDE || rule == Step.Rule.BACKTRACK) {
      guesses++;
    }
    Entry entry = new Entry(literal, size(), level, guesses, rule, reason);
    entries.add(entry);
    byVariable.put(Math.abs(literal), entry);
  }

  void undoAbove(int keptLevel) {
    while (!entries.isEmpty() && entries.get(size() - 1).level() > keptLevel) {
      byVariable.remove(Math.abs(entries.remove(size() - 1).literal()));
    }
    level = keptLevel;
  }
}
