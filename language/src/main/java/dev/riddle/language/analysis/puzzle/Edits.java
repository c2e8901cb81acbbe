package dev.riddle.language.analysis.puzzle;

import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Replacements in any number of files. They must not overlap. */
final class Edits {
  private final Map<Source, NavigableMap<Integer, Edit>> bySource = new LinkedHashMap<>();

  private record Edit(Span span, String replacement) {}

  void replace(Span span, String replacement) {
    bySource
        .computeIfAbsent(span.source(), it -> new TreeMap<>())
        .put(span.start(), new Edit(span, replacement));
  }

  /** Takes the whole line, with a comment at its end, if nothing else stands on it. */
  void delete(Span span) {
    Source source = span.source();
    int lastLine = source.lineAt(span.end());
    int start = source.lineStart(span.line());
    int end =
        lastLine < source.lineCount() ? source.lineStart(lastLine + 1) : source.text().length();
    String after = new Span(source, span.end(), end).text().strip();
    boolean alone =
        new Span(source, start, span.start()).text().isBlank()
            && (after.isEmpty() || after.startsWith("//"));
    replace(alone ? new Span(source, start, end) : span, "");
  }

  /** The new text of each file that changes, by its old one. */
  Map<Source, Source> apply() {
    Map<Source, Source> changed = new LinkedHashMap<>();
    bySource.forEach((source, edits) -> changed.put(source, edited(source, edits.values())));
    return changed;
  }

  private static Source edited(Source source, Collection<Edit> edits) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits) {
      text.append(source.text(), copied, edit.span().start()).append(edit.replacement());
      copied = edit.span().end();
    }
    return new Source(source.name(), text.append(source.text().substring(copied)).toString());
  }
}
