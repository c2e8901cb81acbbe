package dev.riddle.language.analysis.puzzle;

import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Instance.Binding;
import dev.riddle.language.source.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Wraps a statement in a loop that lets only the kept bindings through. */
final class Guard {
  private Guard() {}

  /** Empty if the bindings that can be written do not tell the kept instances from the others. */
  static Optional<String> around(Thinned thinned) {
    List<Integer> positions = writablePositions(thinned);
    Set<String> kept = new LinkedHashSet<>();
    thinned
        .kept()
        .forEach(hint -> kept.add(key(hint, positions, binding -> literal(binding.value()))));
    if (thinned.dropped().stream()
        .anyMatch(
            hint -> kept.contains(key(hint, positions, binding -> literal(binding.value()))))) {
      return Optional.empty();
    }
    Span span = thinned.statement().span();
    String name = "kept";
    while (Pattern.compile("\\b" + name + "\\b").matcher(span.source().text()).find()) {
      name += "_";
    }
    String line = span.source().lineText(span.line());
    String indent = line.substring(0, line.length() - line.stripLeading().length());
    String newline = (span.source().text().contains("\r\n") ? "\r\n" : "\n") + indent;
    String names = key(thinned.kept().get(0), positions, Binding::name);
    String head =
        "for " + name + " in [" + String.join(", ", kept) + "] if " + name + " == " + names;
    return Optional.of(head + " {" + newline + "  " + span.text() + newline + "}");
  }

  /** The bindings that no inner one shadows, and whose values can be written down. */
  private static List<Integer> writablePositions(Thinned thinned) {
    List<String> names = thinned.kept().get(0).bindings().stream().map(Binding::name).toList();
    List<Instance> all =
        Stream.concat(thinned.kept().stream(), thinned.dropped().stream()).toList();
    return IntStream.range(0, names.size())
        .filter(at -> names.lastIndexOf(names.get(at)) == at)
        .filter(
            at ->
                all.stream()
                    .noneMatch(it -> it.bindings().get(at).value() instanceof Datum.Ordinal))
        .boxed()
        .toList();
  }

  private static String key(
      Instance hint, List<Integer> positions, Function<Binding, String> text) {
    String parts =
        positions.stream().map(hint.bindings()::get).map(text).collect(Collectors.joining(", "));
    return positions.size() == 1 ? parts : "[" + parts + "]";
  }

  private static String literal(Datum value) {
    if (!(value instanceof Datum.Text)) {
      return value.text();
    }
    String escaped = value.text().replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("\n", "\\n").replace("\t", "\\t") + '"';
  }
}
