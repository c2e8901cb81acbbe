package dev.riddle.language.syntax.recovery;

import dev.riddle.language.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The stretches of text where the tree is only a guess, and later checks would mislead. */
public final class Damage {
  private final NavigableMap<Integer, Integer> endByStart = new TreeMap<>();
  private final Set<String> words = new HashSet<>();

  Damage() {}

  /** Adds a stretch that lies after all earlier ones. */
  void add(Span span, boolean mayDeclare) {
    endByStart.put(span.start(), span.end());
    if (mayDeclare) {
      words.addAll(List.of(span.text().split("[^\\p{L}\\p{M}\\p{N}_]+", -1)));
    }
  }

  public boolean overlaps(Span span) {
    Map.Entry<Integer, Integer> last =
        endByStart.floorEntry(Math.max(span.start(), span.end() - 1));
    return last != null && span.start() <= last.getValue();
  }

  /** Whether a declaration of this name may have been lost. */
  public boolean mayDeclare(String name) {
    return words.contains(name);
  }
}
