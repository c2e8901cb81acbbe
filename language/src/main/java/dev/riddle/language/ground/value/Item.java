package dev.riddle.language.ground.value;

import dev.riddle.language.model.Domain;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an integer remembers of being a logic-grid item.
 *
 * @param puzzles more than one only if an unknown chose between items of several
 * @param name absent if an unknown chose between items
 */
public record Item(List<Puzzle> puzzles, @Nullable String name) {
  /** A {@code puzzle} and its increasing positions. */
  public record Puzzle(String name, Domain positions) {}

  /** The puzzles that any of the values is an item of, each once. */
  public static List<Puzzle> puzzlesOf(List<Value> values) {
    Map<String, Puzzle> found = new LinkedHashMap<>();
    for (Value value : values) {
      Item item = value instanceof Value.Int number ? number.item() : null;
      if (item != null) {
        for (Puzzle puzzle : item.puzzles) {
          found.put(puzzle.name(), puzzle);
        }
      }
    }
    return List.copyOf(found.values());
  }
}
