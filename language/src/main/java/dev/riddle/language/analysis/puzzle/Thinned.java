package dev.riddle.language.analysis.puzzle;

import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Statement;
import dev.riddle.language.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A hint statement that loses some or all of its instances. */
record Thinned(Statement statement, List<Instance> kept, List<Instance> dropped) {

  static List<Thinned> of(List<Instance> kept, List<Instance> dropped) {
    Map<Span, Thinned> bySpan = new LinkedHashMap<>();
    for (Instance hint : dropped) {
      bySpan
          .computeIfAbsent(
              hint.span(),
              it -> new Thinned(hint.statement(), new ArrayList<>(), new ArrayList<>()))
          .dropped
          .add(hint);
    }
    for (Instance hint : kept) {
      Thinned thinned = bySpan.get(hint.span());
      if (thinned != null) {
        thinned.kept.add(hint);
      }
    }
    return List.copyOf(bySpan.values());
  }
}
