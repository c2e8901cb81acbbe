package dev.riddle.language.analysis.steps;

import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.analysis.result.Step;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Unknown;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the deductions as steps. One that only rules out values is held back until a later step
 * needs it, so the reader gets what leads to a value, just before that value.
 */
final class Narration {
  private static final Comparator<Fact> READING_ORDER =
      Comparator.comparingInt((Fact fact) -> fact.unknown().id()).thenComparing(Fact::value);

  private final AnalysisListener listener;
  private final Sentences sentences;
  private final Map<Unknown, Fact> toldValues = new HashMap<>();
  private final Map<Fact, Integer> heldSources = new HashMap<>();
  private final NavigableMap<Integer, Deduced> held = new TreeMap<>();
  private int deductions;
  private int told;
  private @Nullable Step hardest;

  private record Deduced(Reason reason, List<Fact> facts) {}

  Narration(GroundModel model, AnalysisListener listener) {
    this.listener = listener;
    this.sentences = new Sentences(model);
  }

  int steps() {
    return told;
  }

  @Nullable Step hardest() {
    return hardest;
  }

  void add(Reason reason, List<Fact> facts) {
    int number = deductions++;
    held.put(number, new Deduced(reason, facts));
    facts.forEach(fact -> heldSources.put(fact, number));
    if (facts.stream().anyMatch(Fact::is)) {
      tellWithSources(number);
    }
  }

  /** Tells what has been ruled out for the unknowns that stay without a value. */
  void finish() {
    while (!held.isEmpty()) {
      tell(held.pollFirstEntry().getValue());
    }
  }

  private void tellWithSources(int number) {
    NavigableMap<Integer, Deduced> needed = new TreeMap<>();
    Deque<Integer> wanted = new ArrayDeque<>(List.of(number));
    while (!wanted.isEmpty()) {
      int next = wanted.pop();
      Deduced deduced = held.remove(next);
      if (deduced != null) {
        needed.put(next, deduced);
        untold(deduced.reason().given()).map(heldSources::get).forEach(wanted::push);
      }
    }
    needed.values().forEach(this::tell);
  }

  private Stream<Fact> untold(List<Fact> facts) {
    return facts.stream().filter(fact -> !toldValues.containsKey(fact.unknown()));
  }

  /** A value that has been told since stands in for the values that it rules out. */
  private void tell(Deduced deduced) {
    List<Fact> facts = untold(deduced.facts()).sorted(READING_ORDER).toList();
    if (facts.isEmpty()) {
      return;
    }
    List<Fact> given =
        deduced.reason().given().stream()
            .map(fact -> toldValues.getOrDefault(fact.unknown(), fact))
            .distinct()
            .sorted(READING_ORDER)
            .toList();
    List<Instance> because = deduced.reason().because();
    Step step = new Step(++told, because, given, facts, sentences.of(because, given, facts));
    if (hardest == null || step.size() > hardest.size()) {
      hardest = step;
    }
    facts.stream().filter(Fact::is).forEach(fact -> toldValues.put(fact.unknown(), fact));
    listener.step(step);
  }
}
