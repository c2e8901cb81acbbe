package dev.riddle.language.analysis.result;

import java.util.List;

/**
 * A list that takes search to make.
 *
 * @param complete false if the budget ran out first, or the stage has not run
 */
public record Findings<T>(List<T> items, boolean complete) {
  public Findings {
    items = List.copyOf(items);
  }

  /** There is nothing to find. */
  public static <T> Findings<T> none() {
    return new Findings<>(List.of(), true);
  }

  /** Nothing has been looked for yet. */
  public static <T> Findings<T> pending() {
    return new Findings<>(List.of(), false);
  }
}
